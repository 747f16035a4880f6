// Runs before the first paint. The manual's contents are folded on a narrow screen, and show this page on a wide one.
{
  const contents = document.querySelector('.contents');
  const wide = matchMedia('(min-width: 58rem)');
  const fit = () => (contents.open = wide.matches);
  wide.addEventListener('change', fit);
  fit();
  contents.scrollTop = contents.querySelector('[aria-current]').offsetTop - innerHeight / 2;
}
