"""Network use factors, with their caps and collars (Schedules 17 and 18)."""
