"""Forward Cost Pricing: charge 1 for each network group (Schedule 17)."""
