modelgen build cdcm -o cdcm.xlsx
modelgen verify cdcm.xlsx
modelgen recalc cdcm.xlsx > cells.csv
