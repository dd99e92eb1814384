"""Charts that several pages draw, and the look of all. Data in, a Plotly figure out."""
