from tests.billing.conftest import bill, schedule

__all__ = ["bill", "schedule"]
