modelgen example cdcm -o inputs.yaml
modelgen build cdcm inputs.yaml -o cdcm.xlsx

modelgen audit cdcm.xlsx
modelgen build cdcm inputs.yaml -o before.xlsx
modelgen diff before.xlsx cdcm.xlsx --only input
modelgen results cdcm cdcm.xlsx
modelgen convert cdcm cdcm.xlsx -o edited.yaml

modelgen trace cdcm.xlsx Tariffs --row "Domestic Aggregated with Residual" --column "Fixed charge"
modelgen audit cdcm.xlsx -o report.html

modelgen example edcm -o edcm.yaml
modelgen example pcdm -o pcdm.yaml
modelgen combine edited.yaml edcm.yaml pcdm.yaml -o set.yaml
modelgen link set.yaml -o final

modelgen schedule set.yaml -o schedule.xlsx
modelgen diff final/cdcm.xlsx schedule.xlsx
modelgen build arp final/cdcm.xlsx -o arp.xlsx

modelgen convert cdcm edited.yaml --next-year -o next.yaml
