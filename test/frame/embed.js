// Loaded by the pages of the frame's tests. A frame's game runs on the real clock, so every wait is for a condition.
import '/dist/game-frame.js';

/** An element that waits for `launch()`. `fired` lists its events, `errors` their details, and `heard` its messages. */
function embed(tag, attributes = {}, parent = document.body) {
  const element = Object.assign(document.createElement(tag), { fired: [], errors: [], heard: [] });
  const all = { src: '/games/subject.js', start: 'manual', ...attributes };
  for (const [name, value] of Object.entries(all)) element.setAttribute(name, value);
  for (const type of ['launch', 'pause', 'resume', 'halt', 'error']) {
    element.addEventListener(`game-${type}`, () => element.fired.push(type));
  }
  element.addEventListener('game-error', ({ detail }) => element.errors.push(detail));
  element.addEventListener('game-message', ({ detail }) => element.heard.push(detail));

  /** Takes the data of the first message of this name, once there is one. */
  element.hear = async (name) => {
    const index = () => element.heard.findIndex((message) => message.name === name);
    await window.until(() => (window.step(), index() >= 0 || element.state === 'error'));
    if (index() < 0) throw new Error(element.errors.at(-1).message);
    return element.heard.splice(index(), 1)[0].data;
  };
  element.ask = (name, data, answer = name) => (element.send(name, data), element.hear(answer));
  parent?.append(element);
  return element;
}

async function play(...args) {
  const element = embed(...args);
  await element.launch();
  return element;
}

/** As `until`, for a condition that takes time to learn. */
async function eventually(isDone) {
  for (const deadline = Date.now() + 30_000; !(await isDone());) {
    if (Date.now() > deadline) throw new Error(`Still false: ${isDone}`);
  }
}

/** The colour of a pixel of an element's picture, once that has this width. A frame takes its size a moment late. */
async function pixelOf(element, width, x, y) {
  let picture;
  await eventually(async () => (picture = await createImageBitmap(await element.toBlob())).width === width);
  const pen = document.createElement('canvas').getContext('2d');
  pen.drawImage(picture, 0, 0);
  return pen.getImageData(x, y, 1, 1).data.join();
}

Object.assign(window, { embed, play, eventually, pixelOf });
