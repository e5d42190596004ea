"""Fill the templates. Every value is escaped, as names come from users' files."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from signalctl.evaluation import wording
from signalctl.evaluation.files import write_whole
from signalctl.evaluation.measures import Measures
from signalctl.evaluation.report.axes import moment
from signalctl.evaluation.report.charts import time_charts
from signalctl.evaluation.report.maps import delay_map
from signalctl.evaluation.report.plan_strips import plan_table
from signalctl.evaluation.summary import Summary

MAX_LISTED = 100


def write_page(path: Path, template: str, **values: object) -> None:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,  # each template is used once
    )
    environment.globals.update(words=wording, moment=moment, max_listed=MAX_LISTED)
    write_whole(path, environment.get_template(template).render(values))


def write_run_report(path: Path, summary: Summary, measures: Measures) -> None:
    span_s = summary.begin_s, summary.end_s
    parts = [scores for scores in measures.scores if bool(scores.day) != bool(scores.period)]
    write_page(
        path,
        "run.html",
        summary=summary,
        whole=measures.scores[0],
        parts=parts if len(parts) > 1 else [],
        charts=time_charts({1: [measures]}, *span_s),
        street_map=delay_map(measures),
        plans=plan_table({summary.controller: path.parent}, measures.signals, *span_s),
    )
