"""The search for an array, a bank and a generator together."""
