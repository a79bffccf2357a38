"""The workbooks that earlier releases issued, laid out again from records of them."""
