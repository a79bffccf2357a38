modelgen example cdcm --model-version 2021-22 -o last-year.yaml
modelgen example cdcm -o this-year.yaml
modelgen explain cdcm last-year.yaml this-year.yaml > movements.csv
modelgen explain cdcm last-year.yaml this-year.yaml --row "Domestic Aggregated" -o bill.svg

cat > changes.csv <<'END'
scenario,table,row,column,value,factor
base,,,,,
under-recovery,correction_factor,,,20000000,
cold winter,volumes,Domestic Aggregated,Rate 1 units,,1.1
cold winter,volumes,Domestic Aggregated,Rate 2 units,,1.05
dearer assets,gross_assets,,,,1.2
END
modelgen scenarios cdcm this-year.yaml --changes changes.csv > tariffs.csv
