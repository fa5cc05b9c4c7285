"""The C kernel and its cffi wrappers. Arrays in, arrays out."""
