"""Any file to columns of text, numbers and times. It knows nothing of the sun: see words.Vocabulary."""
