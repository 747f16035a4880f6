import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { usePages } from '../support/page.js';

const asset = (kind, source, config = {}) =>
  `create(probe({ assets: [engine.Asset.${kind}('${source}')], config: ${JSON.stringify(config)} }))`;
const src = (address) => `create(null, { src: ${JSON.stringify(address)} })`;
const throwing = (name) => `create(probe({ ${name}() { throw new RangeError('<b>oops</b>'); } }))`;

/** What goes wrong, an expression that makes the element, the code, and what the message must say. */
const CASES = [
  [
    'a flag that is no number',
    "create(probe({ flags: { lives: engine.Flag.integer(3) } }), { lives: 'many' })",
    'bad-flag',
    /^<game-canvas game="probe">: lives="many" is not a whole number\. Use a value such as lives="3"\.$/,
  ],
  [
    'a flag out of range',
    'create(probe({ flags: { n: engine.Flag.integer(3, { min: 1, max: 9 }) } }), { n: 10 })',
    'bad-flag',
    /n="10" is not a whole number from 1 up to 9/,
  ],
  ['markup in a flag', "create(probe(), { color: '<img src=x>' })", 'bad-flag', /color="<img src=x>" is not a colour/],
  [
    'an unknown fit',
    "create(probe(), { fit: 'cover' })",
    'bad-flag',
    /fit="cover" is not one of contain, integer, resize/,
  ],
  ['an unknown start', "create(probe(), { start: 'soon' })", 'bad-flag', /start="soon" is not one of visible, eager/],
  [
    'a volume out of range',
    'create(probe(), { volume: 50 })',
    'bad-flag',
    /volume="50" is not a number from 0 up to 1/,
  ],
  ['a width that is no number', "create(probe(), { width: '100%' })", 'bad-flag', /width="100%" is not a number/],
  ['a width beyond the limit', 'create(probe(), { width: 100000 })', 'bad-size', /width="100000".*1 to 8192/],
  ['a configured size of nothing', 'create(probe({ config: { height: 0 } }))', 'bad-size', /height="0"/],
  [
    'a thrown value with no text',
    'create(probe({ present() { throw Object.create(null); } }))',
    'exception',
    /no text/,
  ],
  ['a missing asset', asset('image', 'missing.png'), 'asset-failed', /http:.*\/missing\.png.*404/],
  ["a server's fallback page", asset('json', 'fallback.json'), 'asset-failed', /fallback\.json.*200 with an HTML page/],
  ['a dropped connection', asset('text', 'dropped.txt'), 'asset-failed', /dropped\.txt.*connection/],
  ['a damaged image', asset('image', 'junk'), 'asset-invalid', /\/junk: it is damaged, or is not a PNG/],
  ['damaged audio', asset('audio', 'junk'), 'asset-invalid', /\/junk: it is damaged, or is not audio/],
  ['damaged JSON', asset('json', 'junk'), 'asset-invalid', /\/junk: .*JSON/],
  [
    'a damaged inlined file',
    asset('image', 'data:image/png;name=my%20hero.png;base64,AAAA'),
    'asset-invalid',
    /read my hero\.png: /,
  ],
  [
    'a request that stalls',
    asset('image', 'stalled.png', { assetTimeout: 0.2 }),
    'asset-timeout',
    /stalled\.png sent nothing for 0\.2 seconds/,
  ],
  [
    'an asset that was not listed',
    "create(probe({ present: () => engine.Graphic(1, 1, engine.Material.Bitmap(engine.Asset.image('a.png'))) }))",
    'asset-not-loaded',
    /a\.png is not loaded/,
  ],
  ['a data: src', src('data:text/javascript,window.ran=true'), 'src-refused', /src="data:/],
  ['a javascript: src', src(' javascript:window.ran=true'), 'src-refused', /javascript:/],
  [
    'a blob: src',
    "create(null, { src: URL.createObjectURL(new Blob(['window.ran=true'], { type: 'text/javascript' })) })",
    'src-refused',
    /src="blob:/,
  ],
  ['a missing src', src('missing.js'), 'src-failed', /\/missing\.js/],
  ['a src that throws', src('throws.js'), 'src-failed', /throws\.js: broken/],
  ['a src that is no game', src('other.js'), 'not-a-game', /default export of .*other\.js is not a game/],
  ['no game at all', 'create(null)', 'not-a-game', /Set game or src/],
  ['an unknown protocol', 'create({ ...probe(), protocol: 99 })', 'protocol', /needs protocol 99.*only 1/],
  [
    'a failed start-up',
    "create(probe({ setup: () => engine.Startup.Failure('one', '<i>two</i>') }))",
    'startup-failed',
    /one\n<i>two<\/i>/,
  ],
  ...['boot', 'setup', 'initialModel', 'updateModel', 'present'].map((name) => [
    `an exception in ${name}`,
    throwing(name),
    'exception',
    /threw an error: <b>oops<\/b>/,
  ]),
  [
    'an unhandled failed outcome',
    "create(probe({ initialModel: () => engine.Outcome.raiseError('sad') }))",
    'exception',
    /sad/,
  ],
  [
    'an update that returns nothing',
    'create(probe({ initialModel: () => ({}), updateModel() {} }))',
    'exception',
    /returned nothing for FrameTick/,
  ],
  ['no WebGL2', '(HTMLCanvasElement.prototype.getContext = () => null, create(probe()))', 'no-webgl2', /no WebGL2/],
];

describe('errors', () => {
  const site = usePages({
    '/fallback.json': '\n<!DOCTYPE html><title>App</title>',
    '/junk': 'not what it should be',
    '/stalled.png': (_, response) => response.writeHead(200).write('some'),
    '/dropped.txt': (request) => request.socket.destroy(),
    '/throws.js': 'throw new Error("broken")',
    '/other.js': 'export default {}',
  });

  it('gives each bad input one game-error, with a code, and shows its message as text', async () => {
    const page = await site.open();
    for (const [what, make, code, message] of CASES) {
      await page.evaluate(`void (window.launched = (window.it = ${make}).launch())`);
      const seen = await page.evaluate(async () => {
        const element = window.it;
        const rejected = await window.launched.catch((error) => error.code);
        step(2);
        await element.updateComplete;
        const { textContent, children } = part(element, 'error') ?? {};
        const errors = element.errors.map(({ code, message, cause }) => ({ code, message, caused: !!cause }));
        return {
          rejected,
          errors,
          state: element.state,
          shown: textContent,
          tags: children?.length,
          ran: !!window.ran,
        };
      });
      const errors = [{ code, message: seen.shown, caused: true }];
      assert.deepEqual(seen, { rejected: code, errors, state: 'error', shown: seen.shown, tags: 0, ran: false }, what);
      assert.match(seen.shown, message, what);
      assert.deepEqual(page.uncaught, [], what);
    }
  });

  it('stops only the game that throws, hands over the cause, and can launch it again', async () => {
    const page = await site.open();
    const seen = await page.evaluate(async () => {
      const thrown = new Error('late');
      const updateModel = ({ time }) => {
        if (time.running > 0) throw thrown;
      };
      const elements = [await launch(probe()), await launch(probe({ updateModel })), await launch(probe())];
      step(5);
      const [, broken] = elements;
      const after = elements.map((element) => [element.state, element.game.seen.frames]);
      await broken.launch();
      return [after, broken.errors.length, broken.errors[0].cause === thrown, broken.state];
    });
    assert.deepEqual(seen, [
      [
        ['running', 6],
        ['error', 3],
        ['running', 6],
      ],
      1,
      true,
      'running',
    ]);
  });

  it('asks the server again for an asset that failed', async () => {
    const page = await site.open();
    await page.evaluate(() =>
      (window.it = create(probe({ assets: [engine.Asset.json('later.json')] }))).launch().catch(() => {}),
    );
    site.server.routes['/later.json'] = Buffer.from('\ufeff{"név": 1}', 'utf16le');
    const value = await page.evaluate(async () => {
      await window.it.launch();
      return window.it.game.seen.context.assets.get(engine.Asset.json('later.json'));
    });
    assert.deepEqual(value, { név: 1 });
  });
});
