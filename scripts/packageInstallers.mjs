// Builds the installers for this system and processor into dist/, signed if the secrets are set.
import { build } from 'electron-builder';

const { env, platform } = process;
const NOTARISING = ['APPLE_ID', 'APPLE_APP_SPECIFIC_PASSWORD', 'APPLE_TEAM_ID'];
const SIGNING = ['CSC_LINK', 'CSC_KEY_PASSWORD', 'WIN_CSC_LINK', 'WIN_CSC_KEY_PASSWORD'];

// A workflow passes an absent secret as empty text, which would be taken for a certificate's path.
for (const name of [...SIGNING, ...NOTARISING]) if (!env[name]) Reflect.deleteProperty(env, name);

// Not in electron-builder.yml, which must also package Electron 25 for tests: it lacks this fuse.
const config = { electronFuses: { grantFileProtocolExtraPrivileges: false } };
let linux;

if (platform === 'linux') {
  const homepage = env.MORPHOPLATE_HOMEPAGE;
  if (homepage) config.extraMetadata = { homepage };
  else {
    console.log('A .deb must name a home page. Set MORPHOPLATE_HOMEPAGE to build one too.');
    linux = ['AppImage'];
  }
} else if (platform === 'darwin' ? env.CSC_LINK : env.WIN_CSC_LINK) {
  config.forceCodeSigning = true;
} else {
  console.log('No certificate is set, so the installer will be unsigned.');
  // Apple's chips run nothing without a signature, but one that names nobody will do.
  config.mac = { identity: '-', hardenedRuntime: false, notarize: false };
}

await build({ publish: 'never', linux, config });
