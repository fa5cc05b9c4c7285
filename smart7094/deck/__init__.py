"""Cards to typed records and back."""
