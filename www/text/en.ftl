brand = Codeword
tab-title = { $lab } · Codeword
site-description = A coding-theory playground: click a bit, see it repaired, share the link.

## The start screen

loading = Loading
needs-script = Codeword runs wholly in your browser, so it needs JavaScript. Switch that on for this site, and reload the page.
script-missing = Codeword has not started: its script was blocked, or did not arrive. Reload the page; your link is kept.
retry = Retry
this-link = This page’s link
read-about-labs = Read about the labs

## Why a start failed, and what to do

failure-folder = Codeword cannot start from a folder.
    .advice = Browsers load its engine only from a web address. Put the folder on any web host, or run “python3 -m http.server” in it and open the address that this prints.
failure-frame = Codeword cannot start in this frame.
    .advice = The page around it keeps it from loading its own files. Copy the link below into a new tab. If that page is yours, add allow-same-origin to the frame’s sandbox.
failure-webassembly = This browser has WebAssembly switched off.
    .advice = Codeword’s engine needs it. Allow it for this site (Lockdown Mode and the strictest security settings turn it off), or open the link below in another browser.
failure-old = This browser is too old for Codeword.
    .advice = It needs Safari 16.4, Chrome 111, Firefox 115 or later, for WebAssembly with SIMD. Update the browser, or open the link below in another.
failure-policy = This site’s security policy keeps Codeword from starting.
    .advice = Tell whoever runs the site that its Content-Security-Policy must allow script-src 'self' 'wasm-unsafe-eval' and connect-src 'self'.
failure-download = Codeword did not arrive whole.
    .advice = Check the connection, then retry. Your link is kept.
failure-stalled = Nothing has arrived for a while.
    .advice = Codeword is still waiting. If the connection has dropped, retry. Your link is kept.

## When the program fails

panic-title = Codeword has stopped
panic-text = The fault is ours, not yours. What you typed is still in the address bar: copy it if you need it.
panic-reset = Reset this lab

## The overview, and each lab's page

overview-title = All labs
overview-heading = Coding theory, hands on
overview-description = { $count } labs on codes, compression, error control and ciphers, in the order of a course. Each is exact, shows its working, and runs in your browser.
start-here = Start here
chapters = Chapters
about-lab = How it works: { $lab }
open-lab = Open the lab
examples = Examples to open
how-it-works = How it works
previous = Previous
next = Next
footer = Everything is computed in your browser.
licences = Licences
