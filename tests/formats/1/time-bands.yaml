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
