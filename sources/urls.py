from django.urls import URLPattern, URLResolver, include, path

from sources.views import companies, contacts, editing, entering, log, status

of_company = [
    path("", companies.company, name="company"),
    path("edit/", editing.edit, name="edit-company"),
    path("parent/", editing.set_parent, name="company-parent"),
    path("merge/", editing.merge, name="merge-company"),
    path("submitters/", editing.tie_submitter, name="tie-submitter"),
    path("submitters/<int:user_pk>/untie/", editing.untie_submitter, name="untie-submitter"),
    path("verify/", status.verify, name="verify-company"),
    path("suspend/", status.suspend, name="suspend-company"),
    path("reinstate/", status.reinstate, name="reinstate-company"),
    path("quotes/disregard/", status.disregard_quotes, name="disregard-quotes"),
    path("quotes/restore/", status.restore_quotes, name="restore-quotes"),
    path("contacts/add/", contacts.add, name="add-contact"),
    path("log/", log.communications, name="company-communications"),
    path("log/add/", entering.add, name="log-with-company"),
]

pages: list[URLPattern | URLResolver] = [
    path("", companies.companies, name="sources"),
    path("add/", editing.add, name="add-company"),
    path("<int:pk>/", include(of_company)),
    path("verifications/<int:pk>/approve/", status.approve, name="approve-verification"),
    path("verifications/<int:pk>/decline/", status.decline, name="decline-verification"),
    path("contacts/", contacts.everyone, name="contacts"),
    path("contacts/<int:pk>/", contacts.contact, name="contact"),
    path("contacts/<int:pk>/edit/", contacts.edit, name="edit-contact"),
    path("contacts/<int:pk>/leaving/", contacts.leaving, name="contact-leaving"),
    path("contacts/<int:pk>/handles/add/", contacts.verify_handle, name="verify-handle"),
    path("handles/<int:pk>/withdraw/", contacts.withdraw_handle, name="withdraw-handle"),
    path("log/", log.communications, name="communications"),
    path("log/add/", entering.add, name="log-communication"),
    path("log/emails/", entering.drop_emails, name="drop-emails"),
    path("log/chats/", entering.drop_transcripts, name="drop-transcripts"),
    path("log/<int:pk>/", log.communication, name="communication"),
    path("attachments/<int:pk>/", log.attachment, name="attachment"),
]

urlpatterns = [path("sources/", include(pages))]
