"""The lines of the table of timings, in Markdown."""

HEADINGS = (
    "| Case | Job | Seconds | Ratio | To | Target | Peak MB | Met |\n"
    "|---|---|--:|--:|---|--:|--:|---|"
)


def line(title, job, costs):
    cost = costs[job.name]
    ratio, target, met = cost.over(costs[job.against]), "", ""
    if job.target:
        limit = job.most_megabytes
        target = f"{job.target:g}" + (f", {limit:g} MB" if limit else "")
        met = "Yes" if ratio <= job.target and cost.megabytes <= (limit or cost.megabytes) else "No"
    figures = f"{cost.median:.2f}", f"{ratio:.3f}", job.against, target, f"{cost.megabytes:.0f}"
    return f"| {' | '.join([title, job.name, *figures, met])} |"
