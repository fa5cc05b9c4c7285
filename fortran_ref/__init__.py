"""Plain-loop references on integer 36-bit words, against which every fast path is tested."""
