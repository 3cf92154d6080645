from django.http import HttpResponse
from django.utils import timezone

from accounts.access import Request, allow
from common import api
from publishing.api.asking import prices_asked
from publishing.api.workbook import as_workbook
from publishing.entitlements import READERS, Reader


@allow(*READERS)
def download(request: Request) -> HttpResponse:
    api.refuse_unknown(request, ["series", "from", "to", "period", "as_of"])
    reader = Reader(request.user, timezone.now().date())
    return as_workbook(request, reader, prices_asked(request, reader))
