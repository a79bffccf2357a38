modelgen build cdcm -o cdcm.xlsx
modelgen audit cdcm.xlsx -o report.html
modelgen trace cdcm.xlsx Tariffs --row "Domestic Aggregated with Residual" --column "Unit rate 1"

modelgen trace cdcm.xlsx "Annuity period" --dependants --depth 1
modelgen trace cdcm.xlsx Tariffs --row "LV Site Specific Band 1" --column "Fixed charge" --inputs
