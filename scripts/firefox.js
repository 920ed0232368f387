// Finds or installs Firefox, for the viewer's smoke test.
import { findBrowser, installFromDebian } from './browsers.js';

const NAMES = ['firefox-esr', 'firefox', 'firefox.exe'];

const HOW_TO_INSTALL = [
  'Firefox was not found. Do one of these:',
  '  sudo apt-get install firefox-esr',
  '  set FIREFOX_PATH to the executable of Firefox',
].join('\n');

/** Firefox's own traffic: telemetry, updates, studies, and its checks of the network. */
const OFFLINE_PREFERENCES = {
  'app.normandy.enabled': false,
  'app.shield.optoutstudies.enabled': false,
  'app.update.auto': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.provider.mozilla.updateURL': '',
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.dns.disablePrefetch': true,
  'network.prefetch-next': false,
  'network.trr.mode': 5,
  'security.OCSP.enabled': 0,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.server': '',
  'toolkit.telemetry.unified': false,
};

/**
 * Finds Firefox in `FIREFOX_PATH` or on `PATH`, installing it if need be.
 *
 * @returns {string}
 */
export function ensureFirefox() {
  const find = () => findBrowser('FIREFOX_PATH', NAMES);
  if (find() === undefined) installFromDebian('Firefox', 'firefox-esr');
  const path = find();
  if (path === undefined) throw new Error(HOW_TO_INSTALL);
  return path;
}

/**
 * The options for Puppeteer's `launch`. Should a later Firefox have traffic that no preference here turns off,
 * it goes to the proxy, as does every request that is not for this machine.
 *
 * @param {number} proxyPort A port of 127.0.0.1 on which the caller refuses every request.
 * @returns {import('puppeteer-core').LaunchOptions}
 */
export function firefoxOptions(proxyPort) {
  return {
    browser: 'firefox',
    executablePath: ensureFirefox(),
    // Without the first of these, a release build ignores the preference for its settings server.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1' },
    extraPrefsFirefox: {
      ...OFFLINE_PREFERENCES,
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': proxyPort,
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
    },
  };
}
