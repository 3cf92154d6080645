"""`{% chart CHART WIDTH HEIGHT %}` draws a chart that a document holds as data."""

from django import template

from common.charts import draw

register = template.Library()
register.simple_tag(draw, name="chart")
