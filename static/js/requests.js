// htmx is silent when a request fails. Say so, and leave what was typed where it is.
function report(message) {
  const failure = document.querySelector("#failure");
  failure.textContent = message;
  failure.hidden = !message;
}

document.addEventListener("htmx:sendError", () => {
  report("The desk could not be reached. What you typed is still here: send it again.");
});

document.addEventListener("htmx:beforeSwap", (event) => {
  const { status, responseURL } = event.detail.xhr;
  if (new URL(responseURL).pathname === document.body.dataset.login) {
    event.detail.shouldSwap = false;
    report("You have been signed out. Sign in from another tab, then send this again.");
  } else if (status >= 400) {
    report(`The desk refused that request (${status}). What you typed is still here.`);
  } else {
    report("");
  }
});

// Signing in again changes the token, so the page's own copy may be out of date.
document.addEventListener("htmx:configRequest", (event) => {
  const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
  if (token && event.detail.verb !== "get") event.detail.parameters.csrfmiddlewaretoken = token;
});
