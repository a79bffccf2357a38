"""Whether a workbook shows what it holds: formatting that hides a cell or falsifies it."""
