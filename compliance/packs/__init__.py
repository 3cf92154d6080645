"""Evidence packs. `form` and `checking` import no Django, as an auditor has no desk."""
