appId: org.morphoplate.app
productName: Morphoplate
copyright: The Morphoplate contributors
icon: resources/icon.png
artifactName: Morphoplate-${version}-${os}-${arch}.${ext}
directories:
  output: dist
  buildResources: resources

# The package's own entry is the library.
extraMetadata:
  main: out/main/index.js
files:
  - out/{main,preload,renderer,worker,chunks}/**
  - resources/icon.png
  - resources/samples/**
  - LICENSE
  # Bundled already; it is a dependency for the library's types.
  - '!node_modules/zod/**'
asarUnpack:
  - resources/samples/**
  - node_modules/sharp/**
  - node_modules/@img/**
npmRebuild: false
publish: null

fileAssociations:
  - ext: mplate
    name: Morphoplate project
    mimeType: application/x-morphoplate
    role: Editor

electronFuses:
  runAsNode: false
  # There are no cookies, and encrypting them makes an unsigned Mac build ask for the Keychain.
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
mac:
  target: dmg
  category: public.app-category.education
linux:
  target: [AppImage, deb]
  maintainer: The Morphoplate contributors
  executableName: morphoplate
  category: Science
deb:
  # electron-builder's own list lacks the last two, without which Electron does not start.
  depends:
    - libgtk-3-0
    - libnotify4
    - libnss3
    - libxss1
    - libxtst6
    - xdg-utils
    - libatspi2.0-0
    - libuuid1
    - libsecret-1-0
    - libgbm1
    - libasound2t64 | libasound2
toolsets:
  # The default runtime needs libfuse2, which Ubuntu no longer installs, and turns the sandbox off.
  appimage: 1.0.3
