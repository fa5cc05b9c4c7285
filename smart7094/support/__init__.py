"""What every package needs: faults, limits, and safe reading and writing of files."""
