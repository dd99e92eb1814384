"""What the pages that name things to buy share: their layout, forms, files and cash flow."""
