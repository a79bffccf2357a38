modelgen build cdcm -o cdcm.xlsx
modelgen results cdcm cdcm.xlsx
modelgen convert cdcm cdcm.xlsx -o from-workbook.yaml
