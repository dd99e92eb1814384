"""The search for what to buy: whole modules and batteries, at the least lifetime cost."""
