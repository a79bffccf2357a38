"""The Price Control Disaggregation Model (Schedule 29): the discounts for LDNOs."""
