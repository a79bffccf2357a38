modelgen build arp -o arp.xlsx
modelgen results arp --table Household_Bill

modelgen example cdcm -o base.yaml
modelgen example cdcm --model-version 2021-22 -o last-year.yaml
cat > forecast.yaml <<'END'
format: 1
model: arp
base: base.yaml
rpi: {2022/23: 2.6%, 2023/24: 3.4%, 2024/25: 3.1%, 2025/26: 3%, 2026/27: 3%}
forecast:
  volumes:
    growth: {Rate 1 units: -0.5%, MPANs: 0.6%}
    commentary: Peak use falls as connections grow.
  other_expenditure:
    follows_rpi: yes
  supplier_of_last_resort:
    2023/24: 0
  correction_factor:
    2023/24: 0
history:
  2021/22: last-year.yaml
time_bands:
  2022/23:
    metered:
      - days: Monday to Friday
        red: 16:00 to 19:00
        amber: 07:30 to 16:00; 19:00 to 21:00
      - days: Every day
        green: all other times
END
modelgen build arp forecast.yaml -o pack.xlsx
modelgen example arp -o everything.yaml

modelgen convert arp forecast.yaml --year 2024/25 -o year-3.yaml
modelgen build cdcm year-3.yaml -o year-3.xlsx
