"""A record to an array's output, hour by hour and month by month."""
