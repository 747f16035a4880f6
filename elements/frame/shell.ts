// The document between the page and the game, which holds no code of the game's. Only the policy of a frame's parent can
// keep it from navigating, and a navigation is a request, so the game gets a frame of its own inside this one.

function onFirstMessage({ source, data, ports: [gamePort, alarm] }: MessageEvent) {
  if (source !== parent || parent === window) return;
  removeEventListener('message', onFirstMessage);
  const { policy, html, allow } = data as Record<string, string>;
  // A `srcdoc` frame inherits it, and cannot loosen it.
  document.head.append(
    Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content: policy }),
  );

  const frame = Object.assign(document.createElement('iframe'), { title: 'Game', allow });
  // Whoever frames this file, what they send never gets its origin.
  frame.setAttribute('sandbox', 'allow-scripts allow-pointer-lock');
  frame.style.cssText = 'position:fixed;inset:0;width:100%;height:100%;border:0';
  frame.srcdoc = html;
  frame.onload = () => {
    frame.contentWindow!.postMessage(0, '*', [gamePort]);
    frame.onload = () => alarm.postMessage(0);
  };
  // WebKit leaves the game where it is when it refuses a navigation.
  document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
    if (effectiveDirective === 'frame-src') alarm.postMessage(0);
  });
  // In Safari the page can bring the focus only this far, and a key lets it go on.
  onkeydown = ({ type, key, code }) => {
    frame.focus();
    frame.contentWindow!.postMessage({ type, key, code }, '*');
    return key === 'Tab';
  };
  document.body.append(frame);
}

addEventListener('message', onFirstMessage);

export {};
