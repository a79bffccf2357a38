"""Records what a release issues, so that later releases can audit its workbooks."""
