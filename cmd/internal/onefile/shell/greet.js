// This runs before the rest of the file is read. It is in the JavaScript of 2009, so that any browser can say
// that it is too old.
(function () {
  // The language follows the address, then the browser, as the program's does.
  function language() {
    var asked = /[?&]lang=([^&]*)/.exec(location.search);
    var wanted = (asked ? [asked[1]] : []).concat(navigator.languages || navigator.language);
    for (var i = 0; i < wanted.length; i++) {
      if (/^pt($|[-_.])/i.test(wanted[i])) return "pt-BR";
      if (/^en($|[-_.])/i.test(wanted[i])) return "en";
    }
    return "en";
  }

  var able = window.WebAssembly && window.Worker && window.DecompressionStream && AbortSignal.prototype.throwIfAborted;
  document.documentElement.lang = language();
  document.getElementById(able ? "loading" : "too-old").removeAttribute("hidden");
})();
