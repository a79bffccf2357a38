modelgen schedule -o schedule.xlsx
cat > meter.csv <<'END'
start,import_kwh,export_kwh,import_kvarh,export_kvarh
2022-06-01T15:30+01:00,40,0,10,0
2022-06-01T16:00+01:00,60,0,25,0
END
modelgen bill schedule.xlsx meter.csv --tariff "LV Site Specific Band 1" --capacity 100

modelgen example linked -o set.yaml
modelgen schedule set.yaml -o whole.xlsx

cat > bands.yaml <<'END'
format: 1
metered:
  - days: Monday to Friday
    red: 16:00 to 19:00
    amber: 07:30 to 16:00; 19:00 to 21:00
    green: all other times
  - days: Saturday and Sunday
    green: 00:00 to 24:00
unmetered:
  - days: Monday to Friday, November to February
    black: 16:00 to 19:00
    yellow: 07:30 to 16:00; 19:00 to 21:00
  - days: Monday to Friday, March to October
    yellow: 07:30 to 21:00
  - days: Every day
    green: all other times
super_red:
  - days: Monday to Friday, November to February
    super_red: 16:00 to 19:00
END
modelgen example cdcm -o cdcm.yaml
modelgen schedule cdcm.yaml --time-bands bands.yaml --status Final -o final.xlsx
