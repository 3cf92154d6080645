"""Lets the board, which is below this app, say what the issue still needs."""

from django import template

from publishing.blockers import blockers, commentary_tasks

register = template.Library()
register.simple_tag(blockers)
register.simple_tag(commentary_tasks)
