"""SMART, Salton's retrieval system, as it ran on the IBM 7094."""
