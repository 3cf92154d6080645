from django.urls import include, path

from publishing.views import commentary, entitlements, history, issues, notices, publish

urlpatterns = [
    path("board/<report>/<date:on>/publish/", publish.publish, name="publish"),
    path("board/<report>/<date:on>/preview/", publish.preview, name="preview"),
    path("board/<report>/<date:on>/preview.pdf", publish.preview_pdf, name="preview-pdf"),
    path("board/<report>/<date:on>/commentary/", commentary.write, name="write-article"),
    path("commentary/<int:pk>/", commentary.edit, name="edit-article"),
    path("commentary/<int:pk>/decide/", commentary.decide, name="decide-article"),
    path("issues/", issues.listing, name="issues"),
    path("issues/<report>/<date:on>/", issues.issue, name="issue"),
    path("issues/<report>/<date:on>.<extension>", issues.download, name="download"),
    path("issues/<report>/<date:on>/r<int:revision>/", issues.issue, name="issue-revision"),
    path(
        "issues/<report>/<date:on>/r<int:revision>.<extension>",
        issues.download,
        name="download-revision",
    ),
    path("notices/", notices.listing, name="notices"),
    path("history.xlsx", history.download, name="history-workbook"),
    path("subscriptions/", entitlements.listing, name="entitlements"),
    path("subscriptions/organisations/", entitlements.add_organisation, name="add-organisation"),
    path("subscriptions/organisations/<int:pk>/", entitlements.organisation, name="organisation"),
    path("subscriptions/<int:pk>/", entitlements.change, name="entitlement"),
    path("", include("publishing.adjustments.urls")),
    path("", include("publishing.contract_history.urls")),
    path("", include("publishing.corrections.urls")),
    path("", include("publishing.explain.urls")),
    path("", include("publishing.feeds.urls")),
    path("", include("publishing.governance.urls")),
    path("", include("publishing.mailing.urls")),
    path("", include("publishing.portal.urls")),
]
