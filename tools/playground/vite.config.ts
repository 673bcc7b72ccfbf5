import { defineConfig, type Plugin } from 'vite';

/** Forbids every request, so that a user can see that dropped files stay on their computer. */
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline'",
  "style-src 'unsafe-inline'",
  'img-src data: blob:',
  'worker-src data: blob:',
].join('; ');

/** Puts script and styles into the page, as browsers load no modules from a file:// address. */
function singleFile(): Plugin {
  return {
    name: 'single-file',
    apply: 'build',
    enforce: 'post',
    generateBundle(_, bundle) {
      const page = bundle['index.html'];
      if (page?.type !== 'asset') return;
      const inline = [`<meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}">`];
      for (const [name, output] of Object.entries(bundle)) {
        if (output === page) continue;
        inline.push(
          output.type === 'chunk'
            ? `<script type="module">${output.code.replaceAll(/<(?=\/script|!--)/gi, '\\x3c')}</script>`
            : `<style>${String(output.source)}</style>`,
        );
        delete bundle[name];
      }
      page.source = String(page.source)
        .replaceAll(/<script type="module".*<\/script>|<link rel="stylesheet".*>/g, '')
        .replace('</head>', () => `${inline.join('\n')}</head>`);
    },
  };
}

export default defineConfig({
  plugins: [singleFile()],
  build: { chunkSizeWarningLimit: 2000, modulePreload: false, assetsInlineLimit: Infinity },
});
