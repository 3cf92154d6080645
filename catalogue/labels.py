from catalogue.selectors import this_desk


def demo_label() -> str:
    """What marks a demo's files as invented. A real desk has none."""
    desk = this_desk()
    return desk.demo_label if desk and desk.is_demo else ""
