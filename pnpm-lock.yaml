lockfileVersion: '9.0'

settings:
  autoInstallPeers: true
  excludeLinksFromLockfile: false

importers:

  .:
    dependencies:
      '@babylonjs/inspector':
        specifier: ^9.35.0
        version: 9.35.0(1e6898357d178a5e4a3f3f78371e1a94)
      '@gltf-transform/core':
        specifier: ^4.5.1
        version: 4.5.1
      '@kninnug/constrainautor':
        specifier: ^4.1.0
        version: 4.1.0
      delaunator:
        specifier: ^5.1.0
        version: 5.1.0
      earcut:
        specifier: ^3.0.2
        version: 3.2.5
      fast-png:
        specifier: ^7.0.0
        version: 7.0.1
      fflate:
        specifier: ^0.8.4
        version: 0.8.4
      kdbush:
        specifier: ^4.0.2
        version: 4.1.0
      react:
        specifier: ^18.2.0 || ^19.0.0
        version: 19.3.1
      rhino3dm:
        specifier: ^8.35.0
        version: 8.35.0
      robust-predicates:
        specifier: ^3.0.2
        version: 3.0.3
    devDependencies:
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1
      '@types/node':
        specifier: ^20.19.0
        version: 20.19.43
      '@vitest/browser-playwright':
        specifier: 4.1.12
        version: 4.1.12(playwright@1.66.1)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1))(vitest@4.1.12)
      assemblyscript:
        specifier: 0.28.20
        version: 0.28.20
      fast-check:
        specifier: ^4.3.0
        version: 4.11.1
      oxlint:
        specifier: 1.98.0
        version: 1.98.0(oxlint-tsgolint@7.1.2000)
      oxlint-tsgolint:
        specifier: 7.1.2000
        version: 7.1.2000
      playwright:
        specifier: 1.66.1
        version: 1.66.1
      prettier:
        specifier: 3.10.3
        version: 3.10.3
      typescript:
        specifier: 7.1.2
        version: 7.1.2
      vite:
        specifier: 8.4.4
        version: 8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1)
      vitest:
        specifier: 4.1.12
        version: 4.1.12(@types/node@20.19.43)(@vitest/browser-playwright@4.1.12)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1))

  packages/cli:
    dependencies:
      '@burin/foundation':
        specifier: workspace:*
        version: link:../foundation
      '@burin/loaders':
        specifier: workspace:*
        version: link:../loaders
      '@burin/patches':
        specifier: workspace:*
        version: link:../patches
      '@burin/raster':
        specifier: workspace:*
        version: link:../raster
      '@gltf-transform/core':
        specifier: ^4.5.1
        version: 4.5.1
      fast-png:
        specifier: ^7.0.0
        version: 7.0.1
    devDependencies:
      rhino3dm:
        specifier: 8.35.0
        version: 8.35.0

  packages/foundation:
    devDependencies:
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1

  packages/inspector:
    dependencies:
      '@burin/foundation':
        specifier: workspace:*
        version: link:../foundation
      '@burin/markings':
        specifier: workspace:*
        version: link:../markings
      '@burin/patches':
        specifier: workspace:*
        version: link:../patches
      '@burin/raster':
        specifier: workspace:*
        version: link:../raster
      '@burin/section':
        specifier: workspace:*
        version: link:../section
      '@burin/texture-shift':
        specifier: workspace:*
        version: link:../texture-shift
      '@burin/translucency':
        specifier: workspace:*
        version: link:../translucency
    devDependencies:
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1
      '@babylonjs/inspector':
        specifier: 9.35.0
        version: 9.35.0(1e6898357d178a5e4a3f3f78371e1a94)
      '@babylonjs/loaders':
        specifier: 9.33.1
        version: 9.33.1(@babylonjs/core@9.33.1)(babylonjs-gltf2interface@9.33.1)
      '@types/react':
        specifier: 19.3.4
        version: 19.3.4
      react:
        specifier: 19.3.1
        version: 19.3.1

  packages/loaders:
    dependencies:
      '@burin/foundation':
        specifier: workspace:*
        version: link:../foundation
      '@burin/patches':
        specifier: workspace:*
        version: link:../patches
      fflate:
        specifier: ^0.8.4
        version: 0.8.4
    devDependencies:
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1
      rhino3dm:
        specifier: 8.35.0
        version: 8.35.0

  packages/markings:
    dependencies:
      '@burin/foundation':
        specifier: workspace:*
        version: link:../foundation
    devDependencies:
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1

  packages/patches:
    dependencies:
      '@burin/foundation':
        specifier: workspace:*
        version: link:../foundation
      '@kninnug/constrainautor':
        specifier: ^4.1.0
        version: 4.1.0
      delaunator:
        specifier: ^5.1.0
        version: 5.1.0
      kdbush:
        specifier: ^4.0.2
        version: 4.1.0
      robust-predicates:
        specifier: ^3.0.2
        version: 3.0.3
    devDependencies:
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1

  packages/raster:
    dependencies:
      '@burin/foundation':
        specifier: workspace:*
        version: link:../foundation
      robust-predicates:
        specifier: ^3.0.2
        version: 3.0.3
    devDependencies:
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1

  packages/section:
    dependencies:
      '@burin/foundation':
        specifier: workspace:*
        version: link:../foundation
      earcut:
        specifier: ^3.0.2
        version: 3.2.5
      kdbush:
        specifier: ^4.0.2
        version: 4.1.0
    devDependencies:
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1
      '@types/earcut':
        specifier: ^3.0.0
        version: 3.0.0

  packages/texture-shift:
    dependencies:
      '@burin/foundation':
        specifier: workspace:*
        version: link:../foundation
    devDependencies:
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1

  packages/translucency:
    dependencies:
      '@burin/foundation':
        specifier: workspace:*
        version: link:../foundation
    devDependencies:
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1

  playground:
    dependencies:
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1
      '@babylonjs/inspector':
        specifier: 9.35.0
        version: 9.35.0(1e6898357d178a5e4a3f3f78371e1a94)
      '@babylonjs/loaders':
        specifier: 9.33.1
        version: 9.33.1(@babylonjs/core@9.33.1)(babylonjs-gltf2interface@9.33.1)
      '@babylonjs/serializers':
        specifier: 9.28.0
        version: 9.28.0(@babylonjs/core@9.33.1)(babylonjs-gltf2interface@9.33.1)
      '@burin/foundation':
        specifier: workspace:*
        version: link:../packages/foundation
      '@burin/inspector':
        specifier: workspace:*
        version: link:../packages/inspector
      '@burin/loaders':
        specifier: workspace:*
        version: link:../packages/loaders
      '@burin/markings':
        specifier: workspace:*
        version: link:../packages/markings
      '@burin/patches':
        specifier: workspace:*
        version: link:../packages/patches
      '@burin/raster':
        specifier: workspace:*
        version: link:../packages/raster
      '@burin/section':
        specifier: workspace:*
        version: link:../packages/section
      '@burin/texture-shift':
        specifier: workspace:*
        version: link:../packages/texture-shift
      '@burin/translucency':
        specifier: workspace:*
        version: link:../packages/translucency
      rhino3dm:
        specifier: 8.35.0
        version: 8.35.0

  scripts/api:
    devDependencies:
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1
      '@babylonjs/inspector':
        specifier: 9.35.0
        version: 9.35.0(1e6898357d178a5e4a3f3f78371e1a94)
      '@microsoft/api-extractor':
        specifier: 7.61.0
        version: 7.61.0(@types/node@20.19.43)
      typedoc:
        specifier: 0.28.20
        version: 0.28.20(typescript@6.0.3)
      typedoc-plugin-markdown:
        specifier: 4.14.1
        version: 4.14.1(typedoc@0.28.20(typescript@6.0.3))
      typescript:
        specifier: 6.0.3
        version: 6.0.3

  test:
    devDependencies:
      '@arethetypeswrong/core':
        specifier: 0.18.5
        version: 0.18.5
      '@babylonjs/core':
        specifier: 9.33.1
        version: 9.33.1
      '@babylonjs/inspector':
        specifier: 9.35.0
        version: 9.35.0(1e6898357d178a5e4a3f3f78371e1a94)
      '@babylonjs/loaders':
        specifier: 9.33.1
        version: 9.33.1(@babylonjs/core@9.33.1)(babylonjs-gltf2interface@9.33.1)
      '@burin/cli':
        specifier: workspace:*
        version: link:../packages/cli
      '@burin/foundation':
        specifier: workspace:*
        version: link:../packages/foundation
      '@burin/inspector':
        specifier: workspace:*
        version: link:../packages/inspector
      '@burin/loaders':
        specifier: workspace:*
        version: link:../packages/loaders
      '@burin/markings':
        specifier: workspace:*
        version: link:../packages/markings
      '@burin/patches':
        specifier: workspace:*
        version: link:../packages/patches
      '@burin/playground':
        specifier: workspace:*
        version: link:../playground
      '@burin/raster':
        specifier: workspace:*
        version: link:../packages/raster
      '@burin/section':
        specifier: workspace:*
        version: link:../packages/section
      '@burin/texture-shift':
        specifier: workspace:*
        version: link:../packages/texture-shift
      '@burin/translucency':
        specifier: workspace:*
        version: link:../packages/translucency
      '@gltf-transform/core':
        specifier: ^4.5.1
        version: 4.5.1
      esbuild:
        specifier: 0.28.2
        version: 0.28.2
      fast-png:
        specifier: ^7.0.0
        version: 7.0.1
      fflate:
        specifier: ^0.8.4
        version: 0.8.4
      gltf-validator:
        specifier: 2.0.0-dev.3.10
        version: 2.0.0-dev.3.10
      occt-import-js:
        specifier: 0.0.23
        version: 0.0.23
      publint:
        specifier: 0.3.25
        version: 0.3.25
      rhino3dm:
        specifier: 8.35.0
        version: 8.35.0
      three:
        specifier: 0.187.0
        version: 0.187.0
      webpack:
        specifier: 5.114.1
        version: 5.114.1(esbuild@0.28.2)(lightningcss@1.33.0)(postcss@8.5.35)

  test/highest-babylon:
    devDependencies:
      '@babylonjs/core':
        specifier: 9.37.1
        version: 9.37.1
      babylonjs:
        specifier: 9.35.0
        version: 9.35.0

packages:

  '@andrewbranch/untar.js@1.0.4':
    resolution: {integrity: sha512-pVXSwPsLuw8IGLo2Di0EaOfsk+ntVvpkk942J/sHYIkwvtKUakEcPh7HBgZ6tuimgzKSEHgCvO4XgQ05DEbwDw==}

  '@arethetypeswrong/core@0.18.5':
    resolution: {integrity: sha512-9ytjzGwxjm9Uz7I9avfbt5vlQt6uk9uRRESzJjqrznl6WKvI6dwYTo+vJ3U02Wrq/mR3iql/PzhvHhKdJIAjDQ==}
    engines: {node: '>=20'}

  '@babel/runtime@7.29.20':
    resolution: {integrity: sha512-Q7uQeXR2XfuvErVZpkPQR71QDIuQ7jNCDgERD8JWLWyREcNj3MGHnt8DMstJPlCnwx5SwNcDsg7ZB/5GqcW+LQ==}
    engines: {node: '>=6.9.0'}

  '@babylonjs/addons@9.28.0':
    resolution: {integrity: sha512-GdoL8mEJRtrllbmdTYu14Ic0IXhNtFzArYYWWpkl5bk9zVgxEb6vsaatIrl2EBbfpTXj6jtiX7x+PaLXuwrmbg==}
    peerDependencies:
      '@babylonjs/core': ^9.0.0

  '@babylonjs/core@9.33.1':
    resolution: {integrity: sha512-NoIfREw4QeoXzRPpXnbUpmxxPIjuRi9iS4xFDbPgXHiLwCeHSI13DJHF8YB2gKHp6rA6T5R7BAevPvWHklvXWQ==}

  '@babylonjs/core@9.37.1':
    resolution: {integrity: sha512-OABdYAU5FvCGmIHj6zpfK+LTLJc8zUpKOhI0QNkDYyXy2P5ROA2dnUxfZCeR/TL1oNVnS/H4w/uUSt9GHDFZWQ==}

  '@babylonjs/gui-editor@9.28.0':
    resolution: {integrity: sha512-Fi61VBe65zl7nK/6ZSzLUFCnV+MEqEBEiqr4IL3RleZvU5goMyJ4HiOOQ7Spes82s4EVQNSCMxsPmZO8AwY6HQ==}
    peerDependencies:
      '@babylonjs/core': ^9.0.0
      '@babylonjs/gui': ^9.0.0
      '@types/react': '>=16.7.3'
      '@types/react-dom': '>=16.0.9'

  '@babylonjs/gui@9.35.0':
    resolution: {integrity: sha512-R1+ao9de3/4kNFz3p71eb8kdvWPvElJv8F9hk+8TXdD/BhrVJ/xqpEfp1aWgXa9wh/OaHg8JlUiFZWAntxA/ug==}
    peerDependencies:
      '@babylonjs/core': ^9.0.0

  '@babylonjs/inspector@9.35.0':
    resolution: {integrity: sha512-ZiD6tbnXYbwaX89+lNQhbbDsHMlmNuHZfNxCd1pLBbXEV5LzXa50mNy5MP4F1+/061d5maEG8WkVireHiHudIw==}
    hasBin: true
    peerDependencies:
      '@babylonjs/addons': ^9.0.0
      '@babylonjs/core': ^9.0.0
      '@babylonjs/gui': ^9.0.0
      '@babylonjs/gui-editor': ^9.0.0
      '@babylonjs/lite': ^1.38.1
      '@babylonjs/loaders': ^9.0.0
      '@babylonjs/materials': ^9.0.0
      '@babylonjs/node-editor': ^9.0.0
      '@babylonjs/node-geometry-editor': ^9.0.0
      '@babylonjs/node-particle-editor': ^9.0.0
      '@babylonjs/node-render-graph-editor': ^9.0.0
      '@babylonjs/serializers': ^9.0.0
      '@fluentui-contrib/react-resize-handle': ^0.8.4
      '@fluentui-contrib/react-virtualizer': ^1.0.0
      '@fluentui/react-charts': ^9.3.27
      '@fluentui/react-components': ^9.70.0
      '@fluentui/react-icons': ^2.0.310
      '@fluentui/react-motion-components-preview': ^0.15.2
      '@fluentui/react-utilities': ^9.26.2
      react: '>=16.14.0 <20.0.0'
      react-dom: '>=16.14.0 <20.0.0'
      usehooks-ts: ^3.1.1
    peerDependenciesMeta:
      '@babylonjs/lite':
        optional: true

  '@babylonjs/loaders@9.33.1':
    resolution: {integrity: sha512-FE3scCE1CaBg8e6a62CJCQA+X/sD13ILihy60PyOjapy0HSbGY3VZ1NQybnB+jiOUNM7+UVygBQKQEpCwHsrqw==}
    peerDependencies:
      '@babylonjs/core': ^9.0.0
      babylonjs-gltf2interface: ^9.0.0

  '@babylonjs/materials@9.37.1':
    resolution: {integrity: sha512-gk3dKXIe0ijWmpxgyO5oQYVe6wPZJzsnl/XRvqHaTz4qry0eNt57mKmOH9oqTttXbCnVGZEZGHrqI8twc7TLXA==}
    peerDependencies:
      '@babylonjs/core': ^9.0.0

  '@babylonjs/node-editor@9.35.0':
    resolution: {integrity: sha512-siTFANxiugKqU/6Iav2tcD+iHHqCKEcIXyTI8VYjb9bY8CNxF7N9viPba6GfYGi8fEfAqN97tGoGNYQGGy65TQ==}
    peerDependencies:
      '@babylonjs/core': ^9.0.0
      '@types/react': '>=16.7.3'
      '@types/react-dom': '>=16.0.9'

  '@babylonjs/node-geometry-editor@9.28.0':
    resolution: {integrity: sha512-u9rvNHA9jEsTuZ1+K1EPl2DxuGUlF1zw80H0cXZnMEI2ELHdIhlomC6EJK7s7CdPC4/CiMwLRFT+Q/yohvqtkw==}
    peerDependencies:
      '@babylonjs/core': ^9.0.0
      '@types/react': '>=16.7.3'
      '@types/react-dom': '>=16.0.9'

  '@babylonjs/node-particle-editor@9.28.0':
    resolution: {integrity: sha512-Q5K65OvoVKHzGSk1zF1m1JgqsgNCvWKNXiFNhlZrhNCOUxis0qh8RSrkvnS+wlVvgFgZQu10oJEClSjWwrJacg==}
    peerDependencies:
      '@babylonjs/core': ^9.0.0

  '@babylonjs/node-render-graph-editor@9.28.0':
    resolution: {integrity: sha512-z7vZx1tjmYO39NRu92z2Xfsh4FhIPCo1NAZdTR8ktnuIno70nOvOyaLtsKc0hJ65hgX/IFuZCJBg5ILY8juKOg==}
    peerDependencies:
      '@babylonjs/core': ^9.0.0
      '@types/react': '>=16.7.3'
      '@types/react-dom': '>=16.0.9'

  '@babylonjs/serializers@9.28.0':
    resolution: {integrity: sha512-oqjuP5YHM6U56E6dpTPWx1h4DY2Twjh8AlOv+Lk532AWUdQQzYmiH4st3ZNXCiPe7qwsh087Tj4JDxE7LHfZ3A==}
    peerDependencies:
      '@babylonjs/core': ^9.0.0
      babylonjs-gltf2interface: ^9.0.0

  '@blazediff/core@1.9.1':
    resolution: {integrity: sha512-ehg3jIkYKulZh+8om/O25vkvSsXXwC+skXmyA87FFx6A/45eqOkZsBltMw/TVteb0mloiGT8oGRTcjRAz66zaA==}

  '@braidai/lang@1.1.2':
    resolution: {integrity: sha512-qBcknbBufNHlui137Hft8xauQMTZDKdophmLFv05r2eNmdIv/MlPuP4TdUknHG68UdWLgVZwgxVe735HzJNIwA==}

  '@emotion/hash@0.9.2':
    resolution: {integrity: sha512-MyqliTZGuOm3+5ZRSaaBGP3USLw6+EGykkwZns2EPC5g8jJ4z9OrdZY9apkl3+UP9+sdz76YYkwCKP5gh8iY3g==}

  '@esbuild/aix-ppc64@0.28.2':
    resolution: {integrity: sha512-XExcO+dvLKvVtNTibSTBej1NCAbaGhWn9Ww1ZPx80qsahhPFe/8jgWP0IchNe0F3HwkU7n8ejhH8bjonqht8mQ==}
    engines: {node: '>=18'}
    cpu: [ppc64]
    os: [aix]

  '@esbuild/android-arm64@0.28.2':
    resolution: {integrity: sha512-5YfKeeI8qWfBZIX+u2xZC3Zlb3Os/gLS2sbEKM+I4ZOcsWmHS2WLysCcQZDAFRslDUU5Oiq44gf6PYN1vGwG5A==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [android]

  '@esbuild/android-arm@0.28.2':
    resolution: {integrity: sha512-kXXoiPVVGQcnIYGOeaovwOURpniDBpSq4A03qkQ+BMQqtGG6HYap3xne9C1O1yo4TR3qxlCX5IqqmX6fFo2Lqg==}
    engines: {node: '>=18'}
    cpu: [arm]
    os: [android]

  '@esbuild/android-x64@0.28.2':
    resolution: {integrity: sha512-O387ite7SzUyCcy3JQX4P4bLtEA7bLLkx+esve5JHnyYfNTxcVpXZo9jhdB0lTKN44gztELTdU7nS8Nr16Fs1Q==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [android]

  '@esbuild/darwin-arm64@0.28.2':
    resolution: {integrity: sha512-n4KqkOQrraxHJcgjM1RvwbigfQKIKJVpM7xp+KsxiyUSrRdIXnt73VhrPAx0fV44hgfmIVKjxMN9J1t5jySVkw==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [darwin]

  '@esbuild/darwin-x64@0.28.2':
    resolution: {integrity: sha512-uq6suIWYP37qzGddBKPw5QEQPi6HiLGsO7UmkpfyaYNQ3D+rN6w6WfwH+nuqcGXWvawGwxOEroO4YGnFh95azw==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [darwin]

  '@esbuild/freebsd-arm64@0.28.2':
    resolution: {integrity: sha512-n+I0BTSRIoy+d6RPKnEVwql5UwBJolytvY4mAOIEJorKlqgPII8ix6slVVrfZ5Tnj7glIZvloylbB/EJPMWEXw==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [freebsd]

  '@esbuild/freebsd-x64@0.28.2':
    resolution: {integrity: sha512-78XJTJkvPs0kz2w61301PJjXl4g7q3JqiYMZ/M/yVI73EHBrCRTgkhu9oqG7vPqq+a/yadEW8aD+agKlk5xrmg==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [freebsd]

  '@esbuild/linux-arm64@0.28.2':
    resolution: {integrity: sha512-pW4AC0P3it8c7do9MVM4p51FzHzdM/TZrerurgRcHJ2WTa1VQ1CIq18xncfpBJw4ojkiZZrKW2yIBWBP92j6Ug==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [linux]

  '@esbuild/linux-arm@0.28.2':
    resolution: {integrity: sha512-XlDnu2q5yoqems+xay6wSAcg9DDD7K9RLKZEBOMZm3ckNpJBvOX20tSfby8KfrrhINDyv9V2YVZKY/SpoGJI8w==}
    engines: {node: '>=18'}
    cpu: [arm]
    os: [linux]

  '@esbuild/linux-ia32@0.28.2':
    resolution: {integrity: sha512-CYbnj78HsIeA+DhgUKgFCfvNsTHFhMMrinUrMZpDXJXKN8T3XViTZ/+wtHeVxEWY8ewSzTFN+nRmSwO2tZaLUQ==}
    engines: {node: '>=18'}
    cpu: [ia32]
    os: [linux]

  '@esbuild/linux-loong64@0.28.2':
    resolution: {integrity: sha512-buwkd8nsph4R+ajRvw0qM5Hja/TXQow3ptzWO2EbG/cqcIkHloRrdlBtQlshyYGTNFvfkfJ5tpPLVkY4DtsPfQ==}
    engines: {node: '>=18'}
    cpu: [loong64]
    os: [linux]

  '@esbuild/linux-mips64el@0.28.2':
    resolution: {integrity: sha512-ZVykbDyk7519VwiNb9Lcj9m8XM6v5V9uKPvrEMkkEedVewf+0itkhahp4HDpgERXhwLRpWFypsGbG/J8s0QjJA==}
    engines: {node: '>=18'}
    cpu: [mips64el]
    os: [linux]

  '@esbuild/linux-ppc64@0.28.2':
    resolution: {integrity: sha512-CAXl+Dtd9UUuJd8pKKdwh6MLm3MUMiqMPmhZ3tTSXPqfyQ3vDl6R5hZdZ/kYojK4ofXtdfSv1tFq8XzWx3heNQ==}
    engines: {node: '>=18'}
    cpu: [ppc64]
    os: [linux]

  '@esbuild/linux-riscv64@0.28.2':
    resolution: {integrity: sha512-GeXCej4IQtU1B+QlDV8W/RRvbzI3O/Stss+/bCXv4lZls5WGRtu2a+3JkA3i4qIUlMXpcHebWpF8AkJhATowuA==}
    engines: {node: '>=18'}
    cpu: [riscv64]
    os: [linux]

  '@esbuild/linux-s390x@0.28.2':
    resolution: {integrity: sha512-3H1weTYZPxt/WOhByszQZybS9w5lKzUn1FDMsgEChbHWQwHYQQRfBxgCcZvPhjHfKyJjIievvMmEUawJrdY9Dg==}
    engines: {node: '>=18'}
    cpu: [s390x]
    os: [linux]

  '@esbuild/linux-x64@0.28.2':
    resolution: {integrity: sha512-4xTZr1FUmSoQW4XIWmit3tzQrUTZM+N3P0XV8xROKYF50XfI7xeO90+1bZvNwxIufQ9hDQVRJH5YhgPVF8A/HQ==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [linux]

  '@esbuild/netbsd-arm64@0.28.2':
    resolution: {integrity: sha512-sSATRjPeDBg3pdgHoQfoYBob11Kk1FGa9lui5RIHZCoCkJa9QKlvl3/vKz2usCmYYjs7ymJR/2Nnsqe+Hjt5nw==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [netbsd]

  '@esbuild/netbsd-x64@0.28.2':
    resolution: {integrity: sha512-lqnzCV+mM0gIADaKihiCg6ifgfU2L3h5E33rNQBN1Y4MaVGnzryzmvvf7UHxprpQdE8hpqLolJ9Rl+SkIRDpyw==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [netbsd]

  '@esbuild/openbsd-arm64@0.28.2':
    resolution: {integrity: sha512-AL2qJILH7lNjrDmCQDvdxMfAUIv8KMNZOvrwAQ8i8//ntL9FflhOyMJ8OZSMBb8/AWXe3/5v5S20y3zCoZWKoQ==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [openbsd]

  '@esbuild/openbsd-x64@0.28.2':
    resolution: {integrity: sha512-QtiuPytchRyC4rwUKhexJdQKvDuZ6hWloi3igqPQNUJCS1/v9EiO3UTOXR6A3FoMo4fnAKbWJdqaIwhOzh8qEw==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [openbsd]

  '@esbuild/openharmony-arm64@0.28.2':
    resolution: {integrity: sha512-WkhYDmpTjLvGlScA1rwjRUmhl4k8oXR3cIbtqWmELgU/dFeHHlEllxDvdWcNJV9rbzCexB5vz8gtNewWLgCT7Q==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [openharmony]

  '@esbuild/sunos-x64@0.28.2':
    resolution: {integrity: sha512-GPMSkTOtMnv2U2F8gxe4Io6qmVs+YKyp832Etqqxr0hFngmXQ3rzwytelm3GIn7T4VviRUlf3sOgBOiTdvaf7g==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [sunos]

  '@esbuild/win32-arm64@0.28.2':
    resolution: {integrity: sha512-PIhhEkE9uPBleRBrQEJpUn7MBnibZzbGzYWPmY3x+YoVg/95zbjB4CxPPOQ8l5tYYM4mMaCthF8/1DIfBQQyWQ==}
    engines: {node: '>=18'}
    cpu: [arm64]
    os: [win32]

  '@esbuild/win32-ia32@0.28.2':
    resolution: {integrity: sha512-YmJbfTlvU7Sdn9BB+4PRES4oB6pxgS37MAONj+hBr/cpXS1aBPKXxNnDbu+QCWPj0o9dgyxeq79g6c5P8KeuYA==}
    engines: {node: '>=18'}
    cpu: [ia32]
    os: [win32]

  '@esbuild/win32-x64@0.28.2':
    resolution: {integrity: sha512-5ebpxr3nWMzrL/rnUI755Jkuee0bHL/Gq0WTF9lvcpv73wAp5eu8MfBUgWK9bhWvZjj7yX8etf/8tI8Ney695g==}
    engines: {node: '>=18'}
    cpu: [x64]
    os: [win32]

  '@floating-ui/core@1.8.1':
    resolution: {integrity: sha512-ICELHXRERaMRzWhB8/3NbOyS+2C/bCmb1xblaZnXoI8Uv5L1vRLtw7ZHKKWC3OXstsWfBxQQRYFWnJbE4pR1lA==}

  '@floating-ui/devtools@0.2.3':
    resolution: {integrity: sha512-ZTcxTvgo9CRlP7vJV62yCxdqmahHTGpSTi5QaTDgGoyQq0OyjaVZhUhXv/qdkQFOI3Sxlfmz0XGG4HaZMsDf8Q==}
    peerDependencies:
      '@floating-ui/dom': ^1.0.0

  '@floating-ui/dom@1.8.1':
    resolution: {integrity: sha512-KNnegGZCJPfvsRRI8EdkX2iV2VLeUgpRg2H7kN4a7YlYLHP1bT3KtN9PDMVdHRbKVSNiZTtyo+fLuVWFJ+RvxQ==}

  '@floating-ui/utils@0.2.13':
    resolution: {integrity: sha512-5dSoJ3TQsGLtUbvINWs/cpQv8VIzMF7s3axJYsYdhE7D8CFVwT60c3RTEuXZVCmwlIp36dqaeBQ5mvy4c0A2jg==}

  '@fluentui-contrib/react-resize-handle@0.8.4':
    resolution: {integrity: sha512-g3cJ3q+nn32BB5b5mEtuSh6sGNYOGcKvRxQljvfg+UAhStceCPZYRM8gF+HswPPhQ0LUR6h780WMe072ndR6Lw==}
    peerDependencies:
      '@fluentui/react-components': '>=9.70.0 <10.0.0'
      '@types/react': '>=16.8.0 <20.0.0'
      '@types/react-dom': '>=16.8.0 <20.0.0'
      react: '>=16.8.0 <20.0.0'
      react-dom: '>=16.8.0 <20.0.0'

  '@fluentui-contrib/react-virtualizer@1.0.0':
    resolution: {integrity: sha512-z1KE+OyCTICkOeyCmFI0nlNRTPAhCv2ZhCIDjebnlkNQMIcMtTrI/ogy4Fu8UgbFP+WReE50JeduLtM+Sst+1A==}
    peerDependencies:
      '@fluentui/react-shared-contexts': '>=9.7.2 <10.0.0'
      '@types/react': '>=16.8.0 <20.0.0'
      '@types/react-dom': '>=16.9.0 <20.0.0'
      react: '>=16.8.0 <20.0.0'
      react-dom: '>=16.8.0 <20.0.0'

  '@fluentui/chart-utilities@1.1.41':
    resolution: {integrity: sha512-g0nNcdp6/N5nrSYNTJiJvBF4XG6Wh2M3l/jc9vYzBEb4b4C6VWdJ6m2iWyDahgo4reVHvOn7LGbI1ZpemYVQ8w==}

  '@fluentui/keyboard-keys@9.0.10':
    resolution: {integrity: sha512-+HNz43ZTtixrlL+v5dAs2mLoNmbQ8BfENydFjPwwIEkWM6Xn3a/PjdGL81QtDcy4r7sbmi7pgnh3aigEYemPaA==}

  '@fluentui/priority-overflow@9.4.4':
    resolution: {integrity: sha512-VAlTocwy4hf3trivo8/jbtvPOdMqVGl8eJZhU2Z1bqqQ5tHbgqQHdrHEmVMhqKoesWhgNe5si85w40FWS/M71w==}

  '@fluentui/react-accordion@9.12.6':
    resolution: {integrity: sha512-aafpi8485OvoYIvweXnz0iWd/eSgit6PqMqLChyj8S4HH8qTA6B+znFRhFBfPmuX6rgjF8pF3MPALXKVRZgDNA==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-alert@9.0.2-beta.1':
    resolution: {integrity: sha512-LOsdMQxkh31DSaWUeq0NT5aPlycH4zqDABIC4kdfcxvfAyyQgWPggrDxr67fktMQDXZL8PTyVKewlAUW1en0Dg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-aria@9.17.17':
    resolution: {integrity: sha512-7JTJW9z6JrsS2cGMMr+0Pcj7XHAa1pRujiJufpQlbtW1gFxXMpKaxP0JPfFmrQEBdp5hReteuZ8bjDWtHFeB8w==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-avatar@9.11.11':
    resolution: {integrity: sha512-AZEAo6u7y29s3nu+k6vEE9SOGJqjVEIYlEs7eR+4GdvG27nQb1GNw4t9Kd8B/EPgGydCWrRPPIG6MQPGnqEvNg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-badge@9.5.9':
    resolution: {integrity: sha512-5/I+qIaWBxI2d8A6t/Yr2QUiY9+4VqRbnWAYWRu0RHJ/h0oHXcPYJX7WdlB9VDfF4iHb/SlDwZDeuYc92m0lcA==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-breadcrumb@9.4.9':
    resolution: {integrity: sha512-qMqWgCJYQYIDj43OUHTugzo6ZS1h1EMoAfQj5lWTy9iCw1cER35xpQoDKgfwrnJlEKKQYkJpp6MkZwu9jtlojg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-button@9.11.4':
    resolution: {integrity: sha512-aj4GwCmT5d/dSrxM2g4DPqaKIukeDvFWvCTuRV+Ruu7qjTrlvIdEi4+Q1v9pan5iKdSlN7bx5ppUdN4iiWCbWg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-card@9.7.5':
    resolution: {integrity: sha512-YeLVtrjZu06KkdeDjhjyXdIrPaaKMvFh5rXidwv94g5XIOWXKgmMDGcJ97gUx41tfdS6t69nSztUgkTf21Yn8g==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-carousel@9.9.17':
    resolution: {integrity: sha512-cvntUSKhQOmoWN5BTIUPYe99/jjCpdjAWBpy4CEBbtjClyvxX1a+8H9fTBl9sN9IVMZFE9z1MlX+u06TzCjR6w==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-charts@9.3.30':
    resolution: {integrity: sha512-/yJaOhrJGO8HxQuxfOaaAyIMKCQcy/xNoXjaZ5eV/mb4rOlYjIMaq+TVRu0cD7WXpEKiX9acLZidLjjtmHhuSg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      '@types/react-dom': '>=16.9.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
      react-dom: '>=16.14.0 <20.0.0'

  '@fluentui/react-checkbox@9.6.7':
    resolution: {integrity: sha512-ywdAzckJTXdJXz/7eUVRlHELuGXmhaLkjvtp6M2gHpRNhHWYGssEghJ0mI29n4e3vP8We7LxJjaIODQ6aSZNJQ==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-color-picker@9.3.4':
    resolution: {integrity: sha512-Brc1NMl6XxOQ+hexjn8wrWdrxRTV7w+yOve6lWEYNBiW7puBHiiqBhP0Zm8JPpKEYKJMF02YDAMWAH2qnaHBbw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-combobox@9.17.10':
    resolution: {integrity: sha512-YxgaC58P6Pysp/kT9sx7ypkOW3ca9CRu3Vqb2jGCqonHbR1lDf7DzE7hHLDsyRdpsQgITBqKGtoU3Cemqxz3Kg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
      react-dom: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-components@9.75.3':
    resolution: {integrity: sha512-osBf8FTi7ux6bIb8oWeDhngy0547suXyDylMLov97CvaEPOFxUL2pNDVL1UOa3aVt5c6uczPylFMjuywuL6chg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-context-selector@9.2.22':
    resolution: {integrity: sha512-GiZQInhwKkJtpHZfDOXLl29Xr+R4jVeHSali8+aCKHD7FoAnNguqBhX7CAropa2dWHiq/MrNbvzsAkzWk+nkvQ==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
      scheduler: '>=0.19.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-dialog@9.18.7':
    resolution: {integrity: sha512-rBaW7SK+GyhzJPqF9GLPkwdPi23rS/w2o7qeYjrKobDFqOz2M2mqKdn+E8klwlYkli3jXSyeAOxZXFjFLeibtg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-divider@9.7.7':
    resolution: {integrity: sha512-VQOrLPPxnpirOxzdeLwE4iVeEojXEq2QQygskwqwo3+GGPt5G82RV3uCg8UIVkRGVPeklBwYgbn4eVDEUeaq5A==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-drawer@9.13.6':
    resolution: {integrity: sha512-AGJw51UlbzS1v7DNKxOkJAdbjqVhkQtzSJSFmPLmfOU1V5zPJ632femTQ93ETuC/4VnTA8+G87zzWjzm8J2KVQ==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-field@9.5.7':
    resolution: {integrity: sha512-LUoLu1C6JBsWC2d3dlmRds/8gteN/LHdlUQ5yul5+/t5LUl+EcrJH3COB4h9YJfu1zI0wqcqHNeBxSw9v4fB4Q==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-icons@2.0.347':
    resolution: {integrity: sha512-cu5VrxrdT6ccwhUy2TKOMpIKt0Sm0PRcv7E2Ez9ko4RgiGhveP5CKyZFFhauYz6lpl/BmNlnJepnWETxTFRhHQ==}
    peerDependencies:
      react: '>=16.8.0 <20.0.0'

  '@fluentui/react-image@9.4.7':
    resolution: {integrity: sha512-VjndA1T6op6vu7O8HkH7byQkucv5utNXqTkrM7tG8GzOnsoseC/LQwh+z/f4M3MjkSiEQue/cDedoVcMZ3JcuQ==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-infobutton@9.0.1-beta.1':
    resolution: {integrity: sha512-tBmGi6g4ae83lv8BBzq/oeqa89X6NrMlwoy9SyAjNm3OF/XXZnmN28SZVfbX2a8OdISkF6M2kX38ykVZw3G55g==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-infolabel@9.4.29':
    resolution: {integrity: sha512-KDglhrfaU/c++eKG8ajKX+TK22Bb0lxLkjxEgoSw3xS4Z+2itXFcLGnGNtZljm0CI9EXcahgWcewk61cwC45rw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-input@9.8.10':
    resolution: {integrity: sha512-alos8FWTS1vBch+G7gKYm2icQqtMafeLwpPomHNIJfybQsf02r+d0bSR7hsHpyjAh1U2Fqg6ZKEnEIGpKkRucw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-jsx-runtime@9.4.8':
    resolution: {integrity: sha512-NyPu3YQWBPsf6QG4Lgh46G/oWX3leAFwTSotMSdlYVG2Ah9gLBau/HKBXQXwH0IHs0h9Y9eZJ79fAIT/Y0jvhQ==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-label@9.4.7':
    resolution: {integrity: sha512-f4N9GoaOAt/x5/ejx42DNATzbRx3DfAD5yHGdCd65ET3tPlw9iYpjViX5xJSolGpUGwRp3nSrjJhfLPzcYzHxw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-link@9.8.7':
    resolution: {integrity: sha512-nyNguQ9BL8kY0kg92bP4kqBUevTeGdcCMVqtbGtXNmqwviaNqw005fGgLbbap+od9ttTfdJ/7lbV6UnPkYYroQ==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-list@9.7.1':
    resolution: {integrity: sha512-eoRP3vCTwscSHTfHi/NidXXord3th2DoZ2dhTRe1HZAmuQU2vm4wPp7qcgD3lazgg2EdLfCiFV9F42/17O3QcA==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-menu@9.25.10':
    resolution: {integrity: sha512-OxDxOkmkfdrwGpTAGWA5tyPIVCLxT0YQNtES+OwfiTwYoSCmqzqt0nZPM8cZ2mP64OQzHhPGFORnqD45Rq8YJg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-message-bar@9.7.10':
    resolution: {integrity: sha512-8JXmxxVyvfKH52kObAUYvWfw3YRRFyJ2SvRRf+Sr1Skl3yoH5ldTweStWOzo6MVQ4ckmrRAoPPh8SqlrhDZzLA==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-motion-components-preview@0.15.11':
    resolution: {integrity: sha512-JeuOxoL7q5BMBUSUltneiQJhZ948CR3suW3kZQr+9SwxQoOfNoBVkBpz6uTwRgPd0moBXoeSkPKgc0QR9vlp9g==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-motion@9.16.6':
    resolution: {integrity: sha512-Qb49f3Jtf/BtzIcMZgAtrV4FqfZzK4ZEj9arTW8rFu93s8vLWiBuZNN6NNoZbB7Vy1djWkKxlJMs9P3XRStiNw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-nav@9.4.11':
    resolution: {integrity: sha512-dTyzC6bZcyuKslVU4nifa4k2iXlj0JKnC+SE6G2Jwz9p5mXRdZ58qb7vMUs+AP/raSlJqH4Hq+GAxuzj0CjKsA==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-overflow@9.9.6':
    resolution: {integrity: sha512-KtR9OpLtxNAC0zjL/zw+R8cMJM07vq4EoMegxbsTJ21QTvjQSE2oTnrWIQAfNbSTng7Jevacphjyyfj8EZPj3w==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-persona@9.7.13':
    resolution: {integrity: sha512-wbj3ZntsdjTJVubEAHBE4AorekZqEe+8kppYHdzxet7KR5J7N1j30lQy30OO/Z1chk9TU5CB+v0hf5SAgpcjSA==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-popover@9.14.11':
    resolution: {integrity: sha512-8RPJvP8rqe46ypTiZje6ZSsUssfNLcR+KazTJ7fLe2+lWDuFTBxx4MqCGicarvzxYYI7z0UyIOFSo7PAVFxZDA==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-portal@9.8.18':
    resolution: {integrity: sha512-cJZ4aGssg5mc7yyrwkTq0IG/7NHTAAc06kpsU8PMpI/E15LYJokSAQqejom02vg9cCXp0Fk7ificlFqLQIc23w==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
      react-dom: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-positioning@9.23.5':
    resolution: {integrity: sha512-grJZxCUZJIR1ZnrctgsllBgH/1sx/vg4mdUrD/Fzb0B6K7A6xwsE8LKGRQDftJAAaPD5B/I6pn8M+VHHSkxxqA==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-progress@9.5.8':
    resolution: {integrity: sha512-q9y34kecViEme9xrNAE8ywK8Qc73SVrfDU6ag1wO9p+j9N0JDhyEtUflaCGz8yzMuKMs8mEA5KoYK743NhCqTQ==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-provider@9.22.24':
    resolution: {integrity: sha512-2qreUD9f8brxqLGsbxQyIdEYJwfHKKu3yrSRdctKc3T7sKBsShfFXiC9AY7KUxMN7Qgtm4bPswOMdcszabEfZA==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-radio@9.6.8':
    resolution: {integrity: sha512-oGnkoiucAsh1HWkPvrN11aapB2Trh1FqHjeOIuvRLdBDHvyCflsrUE+NLomAXplGntCNkMADpQ7JadLbAWP+Wg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-rating@9.4.9':
    resolution: {integrity: sha512-WpRJheWC99GuHzEEm/Cf2loRhIm/XumhR06P5hUF1UiRZEdpMIVvDK2fLVDWC6XuH6d9zxCgGt4MtEUEZu+QiA==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-search@9.4.10':
    resolution: {integrity: sha512-e52GXX8T8mL1/P4r6Yh0iLUoMtbohQWU4rhCn/5Cz5H7xHieFaaj4lzYsbLqnZqiCdwtx6lsHwc0OpcCv6eUXg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-select@9.5.9':
    resolution: {integrity: sha512-O6Ek4+2/gDBEE97WQ8a4ZkryGtCjC5b6Roi77714QW+pkiXNUeUYgrkTlZXpJENw/ehpJMn9WQZ85UIF6lRMGw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-shared-contexts@9.26.5':
    resolution: {integrity: sha512-uvce3u3FAJYab98xfsNCO/ox/RJebRLxU2hV6pEU6Rn3Kf/Uzn8UwcqC2aCp9W4fPsdxsXOK9nuuRJDqXvxzGw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-skeleton@9.7.8':
    resolution: {integrity: sha512-MPj850NAvoMfhbMIlkIDK1QF34xczhGERs/H4QgoTiSbTv+FxhCjBzboVORByXtgdRXX2WDeYtWqShWqf5sGuA==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-slider@9.6.9':
    resolution: {integrity: sha512-Y6ifTli4y002c5zMAMwkQ8eNQNw/pWqkCeXELPpsIgaHWhzQAdjzjRQSs2nMFy+Y0wLKUBRhBEizQmfgxp0TsQ==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-spinbutton@9.6.9':
    resolution: {integrity: sha512-He494uwFCgsGLyOo9qmOKB/kg3neuazdLBXdcqRlMV48tSMkxoBN28SOH9doYtAPSFtjPXyYOpjjRqe9jU0uvw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-spinner@9.8.8':
    resolution: {integrity: sha512-C6aZl9iC2Z2J8lxqQKx3tSPy5OkBUk9EJGuSenTPbryZ8IeG+jR0gwjkN63Jp+nkcXwW/suULiMwtGqeUWOs4A==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-swatch-picker@9.6.4':
    resolution: {integrity: sha512-Lup4wqOiLebSW+b1ZbTCjUL7NnVu+Lo8EZFySTTFFNc4dLSz4dK9OBJg8XyXXfJRt0zEBB/UOSP5FOXXpMkcxg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-switch@9.7.8':
    resolution: {integrity: sha512-agpEFkEInAUEoK7AFB68ELTY8a8cbVKXGK2R172YqH2ydg35TYoFoiDziZ1i6Cs9WnOP+mvlvcbsOit3rte6Og==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-table@9.20.0':
    resolution: {integrity: sha512-AlWKxKvPE9LKStmSkT5rIIJO7wS+oaPBCq6fbBsIPgExo0OITMFnRJZ6lVHXHswbNrUViQHSqVdhccnbdDrtPg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-tabs@9.12.7':
    resolution: {integrity: sha512-DMVlcLR0V9bKTjtDaEl2Y27dJb2kvj057abk4CPw0n5gmetCQDrOQ2poqkgKz4IGvz0+iblQg0n/jVhf8RT7yw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-tabster@9.26.20':
    resolution: {integrity: sha512-Hm+pGfLZvzji3UZlQqSk56mfIDKElS4B8UHvcgym+h2DRBmYiwhyvY8EtedjXWsrIfq0MdzPxkgurn7ePm3IOw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-tag-picker@9.11.0':
    resolution: {integrity: sha512-PnL5JPXzES7KFH/5c8Crq8sQ8QOA6Cq+jXPkSNaXo0AAr1GtyO43AyZ85gF/f4qgub98QYBJNHSHHEoazNGDGg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
      react-dom: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-tags@9.9.10':
    resolution: {integrity: sha512-dmaQWIpZ8Fv0k9qMTnIiBny8uyMaY8rMRQHw9HYHG+DWtmAIx8WRGdNFbq00hnEb2L0jP1GPVc4+RueXEBgnyg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-teaching-popover@9.7.10':
    resolution: {integrity: sha512-1Q/HagV0QWWp8sVki3poDb0T3m/gwL+r9AKZoi4xaTUpFx4P99yvw+3cQzxDFkidb/fKaZzJFFvWdHG1zRYnbA==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-text@9.6.22':
    resolution: {integrity: sha512-j6wL0TP8urZSa+yrComZv862pDeOuKt/NEWpUOT/cgkgShJu1yUJFdhOF9941gAUw6sH4UQoy0wxKfM3xTKv/w==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-textarea@9.7.9':
    resolution: {integrity: sha512-rdQeieTqewvCGqehPC6+h95uOe3SWl6qgm87KKrmZbOywTGU+vjjTZLrnDEpecVruxxLE81F6uupu7Krs8L+2w==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-theme@9.2.3':
    resolution: {integrity: sha512-L50Q2Rr95+RT90sayT89HzfpnJavmgdH+gs1auKSqL5H0RNEFn6V7StVztAgUvHVA0bbmtwD21cseSyqWXWhsg==}

  '@fluentui/react-toast@9.8.6':
    resolution: {integrity: sha512-B6ZV45zkxXxtTo6cA7WMPGZXzqDL+zrFZ3zhTKazutyd2Gset3TUgdE7llPkmyrNu3EoC5+rzipvTWANr2DVHw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-toolbar@9.8.8':
    resolution: {integrity: sha512-uzTrYhGbptLWoo1HmiGkrNL3xLEOP/nkkokKDp1IVyIVaW2MWrFGT2V2DM+VnwqirPi9CMm7Vin5k5kNCqYKtQ==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-tooltip@9.10.9':
    resolution: {integrity: sha512-8iane3k3XMt6pQYAEk55lKryO8Ad+oOFguRCTIOKQstzL1c4lJk3YC4DNW71egwJKK2iabT0fyt7p9wBysRTSg==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-tree@9.17.2':
    resolution: {integrity: sha512-X/hbB/8W5vVCWbVjgqbtO/5CgKAu1Oqow/CZJPYGnsBc9KD1VPiJn1QmcCSu/2LmGToA8WXyq9XnFy8RPIFEqw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
      react-dom: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-utilities@9.27.1':
    resolution: {integrity: sha512-1rDPnYXGGgXh82/bBSv2s09s9yVA7YAtwTvnI3hPSXwCGA8aTANQamcZ7lkLNrLyjExIeZqBiJKV4DiTyHa63g==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/react-virtualizer@9.0.0-alpha.116':
    resolution: {integrity: sha512-cANu8ImQh99D0Pdl33ZIhiAki9grvO6e1x4grCVjDYM3/1WLKmKAVfXHwEeGv7u0XUydCX98bfEUS8wTVE5Mfw==}
    peerDependencies:
      '@types/react': '>=16.14.0 <20.0.0'
      react: '>=16.14.0 <20.0.0'
      react-dom: '>=16.14.0 <20.0.0'
    peerDependenciesMeta:
      '@types/react':
        optional: true

  '@fluentui/set-version@8.2.24':
    resolution: {integrity: sha512-8uNi2ThvNgF+6d3q2luFVVdk/wZV0AbRfJ85kkvf2+oSRY+f6QVK0w13vMorNhA5puumKcZniZoAfUF02w7NSg==}

  '@fluentui/tokens@1.0.0-alpha.25':
    resolution: {integrity: sha512-4CiBaJELy/aJV0Gjkw9kZwd4fmUnm5jyvYrTbngHmT31vCMcSZ9gcm1yzJUc5/QtIZ4rEXctXJ4cXE+EQxQxZw==}

  '@gerrit0/mini-shiki@3.23.0':
    resolution: {integrity: sha512-bEMORlG0cqdjVyCEuU0cDQbORWX+kYCeo0kV1lbxF5bt4r7SID2l9bqsxJEM0zndaxpOUT7riCyIVEuqq/Ynxg==}

  '@gltf-transform/core@4.5.1':
    resolution: {integrity: sha512-OWgBYssKHKoXMIrMb2N20jXqWRnMP9HdtcTFQBEAJtz4P+OOxx5fozl5eAeK7nktIs5uDE/lu4NbkE5VCZaR9g==}

  '@griffel/core@1.21.4':
    resolution: {integrity: sha512-Pt6tjaBCOYYC76L7U5yl3r+UqOGXEbeskvYuqUsUzaVQR2ueoMErA2+bRjvVPFr8NvvhPVU+QNBqd9Deg5st2A==}

  '@griffel/react@1.7.8':
    resolution: {integrity: sha512-kTegyzZoRqpRNUQ8Fd6QWLC8MUqSyO+/GDC/ffbEG8Y6JDole98rBrOVA/NN9PDD61/ktsd2UqtsTNwtAG6q3w==}
    peerDependencies:
      react: '>=16.14.0 <20.0.0'

  '@griffel/style-types@1.4.3':
    resolution: {integrity: sha512-sFxMK19oFUPQSmyCKT1Pvj5Nu/ODvhMczqhGjVAoksDTXUj1za40WA0CXqV3o+xxKWPec+K/rbS78jJLmomsQA==}

  '@isaacs/nonrecursive-glob-match@1.1.9':
    resolution: {integrity: sha512-uXuV6TxU6czn7KUFnzIMwFCv4WJjOQWFViuBHIagewb5IVG4wvziEE6PIecZ68onEFrvfIRFoI1CqsQrKnC3tA==}

  '@jridgewell/gen-mapping@0.3.13':
    resolution: {integrity: sha512-2kkt/7niJ6MgEPxF0bYdQ6etZaA+fQvDcLKckhy1yIQOzaoKjBBjSj63/aLVjYE3qhRt5dvM+uUyfCg6UKCBbA==}

  '@jridgewell/resolve-uri@3.1.3':
    resolution: {integrity: sha512-lhTtjtoEArWBjismtfS761S9Hlyn+nIZqOZVYoZ1Xn82PMNMVnk+jj/NhC4fAXGTs7ydONcJiR5vyQBTMDu27g==}
    engines: {node: '>=6.0.0'}

  '@jridgewell/source-map@0.3.11':
    resolution: {integrity: sha512-ZMp1V8ZFcPG5dIWnQLr3NSI1MiCU7UETdS/A0G8V/XWHvJv3ZsFqutJn1Y5RPmAPX6F3BiE397OqveU/9NCuIA==}

  '@jridgewell/sourcemap-codec@1.6.0':
    resolution: {integrity: sha512-T7jf+5zgsZHwNJ4lvQ7/aezbyk0nNX+zJVWpmHA7VYsEx7a7qr5Rg5IbtJFqkgze5Y2sruq1RUY8Q837Od7iFw==}

  '@jridgewell/trace-mapping@0.3.31':
    resolution: {integrity: sha512-zzNR+SdQSDJzc8joaeP8QQoCQr8NuYx2dIIytl1QeBEZHJ9uW6hebsrYgbz8hJwUQao3TWCMtmfV8Nu1twOLAw==}

  '@kninnug/constrainautor@4.1.0':
    resolution: {integrity: sha512-YEkGtzMewRxPRZuK1QmFDmELwaSL4LSLmc0WXTmpT8AqdcR/Ueu77fiJZ2lwOwXUX8aBJpHuy/e/06/Ve2dPNQ==}

  '@loaderkit/resolve@1.0.6':
    resolution: {integrity: sha512-G8FdIoF5CypfwmD9rl8BXod5HDn8JqB0CCNBXDTaRZ+yRYhARrrSToX1zg1zy9jX3zLqigsELwhT4gNtkdQAUg==}

  '@microsoft/api-extractor-model@7.33.18':
    resolution: {integrity: sha512-RknFY/CDTV3/bLZCPmX91f/iK4BuB3rZICDxQG6gUM9e6d0Cf8/JQ9GAstiI+y3qhZnugEdXmsJNrZB76HPOcQ==}
    engines: {node: '>=20.9.0'}

  '@microsoft/api-extractor@7.61.0':
    resolution: {integrity: sha512-WkVdDjKc1jkTBfky89qs5aLQRSbb7qfODNY90p2ltxBGPwLLkpvhc0gAaPd4ACI+Al99DUL9rNDUIVIckkS78w==}
    engines: {node: '>=20.9.0'}
    hasBin: true

  '@microsoft/tsdoc-config@0.18.3':
    resolution: {integrity: sha512-0I0rGXo1eJziw3EEErkDS9p/0RzBcyOiV+zbSDqOZTeURmhtut+WIvpih0LM5g+ZpZ9SyFxDfkhAcl/r8e2zGw==}

  '@microsoft/tsdoc@0.17.1':
    resolution: {integrity: sha512-VHyYyyoH63jFoO3shpw9Zfijk5v/9p/VrClW35z0/q6ooK7sSmxpzOkS4iZPxs3vO4XtBW4H38HRAKkAMIK7DA==}

  '@oxc-project/types@0.163.0':
    resolution: {integrity: sha512-qhrnX/CaAe5hmDfzReWpZifJ7hJ7hfR4ChsDF355GjyoQAJjB2wXy5aFvJqpNCu1sEevUO45REl7JgtF1X+y8w==}

  '@oxlint-tsgolint/darwin-arm64@7.1.2000':
    resolution: {integrity: sha512-9HsBJhnfuM/om/Dv6Slh1YQI0zNQ5JWEMqyD3/FhhefyCJRgY6UM1mYy1yRU27nE14ZGtkEN3dA8aRSRjYcikw==}
    cpu: [arm64]
    os: [darwin]

  '@oxlint-tsgolint/darwin-x64@7.1.2000':
    resolution: {integrity: sha512-58476Lr32QKcKsp1RfkpGaph+O0j71U6N4eyyzc+KaaZmIE5sXIoxbXvSPAACwzbGCiTop8BMWB0rLGUNruQZQ==}
    cpu: [x64]
    os: [darwin]

  '@oxlint-tsgolint/linux-arm64@7.1.2000':
    resolution: {integrity: sha512-JD1BQfmd3ENjR941i+C++xlpESnqh8XbIG1xODNrFapvuoH7ve4RR0xd07S5msWEiVZ9Y+mFtpGqxDhxWlky5A==}
    cpu: [arm64]
    os: [linux]

  '@oxlint-tsgolint/linux-x64@7.1.2000':
    resolution: {integrity: sha512-9UkgNpSSmm4QxRWagynzpqqpsECyG7o2JzyR6185rXmaOZgDIRr4/TIM9s2K1mcmWut4YWJso/fnQibK1XHQKw==}
    cpu: [x64]
    os: [linux]

  '@oxlint-tsgolint/win32-arm64@7.1.2000':
    resolution: {integrity: sha512-H/lFX0I2LQCD1iZpiaInQb6PYwKa/Lk3S5BooIsKXPoSPXKMrFR1C5skVmkuuM9IHRTpQQoFuYFaUzhW2a/2RQ==}
    cpu: [arm64]
    os: [win32]

  '@oxlint-tsgolint/win32-x64@7.1.2000':
    resolution: {integrity: sha512-r2LT/VkIZfahOqWRxQUg1/Lfx0qtGDE4Ea05GaXSIcNuBOBgTVNeRd7c1agiUOLE5ej3sVMdL6jbbaIu503CLw==}
    cpu: [x64]
    os: [win32]

  '@oxlint/binding-android-arm-eabi@1.98.0':
    resolution: {integrity: sha512-Zwg7fBmib5IeNHHP1GeJg8jnuAdANJP4d2qLsVYzGXhhxgrm71xaxqhrpbhgaSGWblAqJ4/GOdTgjWRBKxM8Tw==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [android]

  '@oxlint/binding-android-arm64@1.98.0':
    resolution: {integrity: sha512-ksu0e+X185COmThzasI5fxhR25o2uRUdsLtMpiAgXWSY5zxLbz9Mu+SQ4lRsSHnUHqi29HYeZXOSMZGT00aorQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [android]

  '@oxlint/binding-darwin-arm64@1.98.0':
    resolution: {integrity: sha512-1BJPex6tudFE8Y6vsW8U1Iq3xBY1IjuNPpzd8oCfjAfuhiUkjcQibNgHcxZSNiex8dnaw8rr7XetxlbMIp+jQQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [darwin]

  '@oxlint/binding-darwin-x64@1.98.0':
    resolution: {integrity: sha512-MP3riT0sQAzfFEiX1Dau2gcOl/bbvQLpKpe1Hq0ToZdrEZVglz0W1brPlDPYtTc7Oyg+gSGS1alz0tY2qOpTcg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [darwin]

  '@oxlint/binding-freebsd-x64@1.98.0':
    resolution: {integrity: sha512-5CqVV2foaL68gI40ESe0SYMxyOwcqfP0Pp3PqQendnUuH7+gjZR+jv3zVFI8gUP8iqoU4EeQgCX0+1DDPLoynA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [freebsd]

  '@oxlint/binding-linux-arm-gnueabihf@1.98.0':
    resolution: {integrity: sha512-mUGtKb2uyi96Bhsdn3pfx9SRF7AEUmZHjRC9guZl4GVz4RIp3Wp92HoIMHZGrn6fvSyBQCN635QwupgOn/gXjg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [linux]

  '@oxlint/binding-linux-arm-musleabihf@1.98.0':
    resolution: {integrity: sha512-p8zAcgVeKXa+V4q5+3x/VwTpyuE9618GaOyamUYjjvy8iAYaVXGg1zOxKisRqqMoXMjFwBOkk9Zasb2+mmK78Q==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [linux]

  '@oxlint/binding-linux-arm64-gnu@1.98.0':
    resolution: {integrity: sha512-zWr9H7hDK0NcjITzPjhiFzmnp7rbjrC+v3IAkw4j5FF5WY6IA6x3dFpFVq59SASSLCA5gE62LINAdZAKv+kzNA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@oxlint/binding-linux-arm64-musl@1.98.0':
    resolution: {integrity: sha512-ZPfi0ukNIYcJ4/rTxMQoD5XzbBqfrk3+Evk/yYsglnD5J6Hjsl8o2dqQiJBz5BYSTL1QgwEaP2fB4r+EPF5OFw==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@oxlint/binding-linux-ppc64-gnu@1.98.0':
    resolution: {integrity: sha512-g8zY26JRoZxJIZvYTb2u9xP9JvAv4qyonzwZ+hClIaP7vajkxxBwoeeErmmXZHLXO2M2SR0fk2ZN+qdpWPKOKQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [ppc64]
    os: [linux]
    libc: [glibc]

  '@oxlint/binding-linux-riscv64-gnu@1.98.0':
    resolution: {integrity: sha512-pK4vHAengEEHCYdN0CGRuWIa9L7i+P9DQTQu2zo6DUDQumAI8WwH0KwU3FmR1Z7ialnFVCL+KGfhiN2XxOg8HA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [riscv64]
    os: [linux]
    libc: [glibc]

  '@oxlint/binding-linux-riscv64-musl@1.98.0':
    resolution: {integrity: sha512-h5Q7RRZHFlEWOHp4SVbZ0fqvwVkA5ZT0Ce9iSEkqomDhmg4xEbQ8lHSgvjtwCS4BYKj+y9GncJGFmCkhtrdcOQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [riscv64]
    os: [linux]
    libc: [musl]

  '@oxlint/binding-linux-s390x-gnu@1.98.0':
    resolution: {integrity: sha512-o8/Jm2eb0tbbjQ5GsPDziP/ZlS16v8RTG1/iJtMICAAnGQWIEuB+fduXAyMQT9MNbv15ZZcd0K2V4G8hOVoAbA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [s390x]
    os: [linux]
    libc: [glibc]

  '@oxlint/binding-linux-x64-gnu@1.98.0':
    resolution: {integrity: sha512-r6A3IyTU7U113qPuv/UsBexArktO8KUVk3ohboIi15H/IoxzjVgO45P+CAyBkv3cYqXBd/YMuJUd7JGkTLJmew==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@oxlint/binding-linux-x64-musl@1.98.0':
    resolution: {integrity: sha512-EBM20brV5TYP+VrnNpD9oYExnIlWECiiIa/pArvxecN1KDYJnzhXT0MDWswhOLWW0uVDvrPesP4n4QaF3rPpgg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@oxlint/binding-openharmony-arm64@1.98.0':
    resolution: {integrity: sha512-0AZbh43xKI1dcfcH68QQMe+8yJ55D5Jo9vg/XpTs/3wbU3QIGoR8TMidxvf6hFjM7T5KIV6Nfky1jPwMfugFpg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [openharmony]

  '@oxlint/binding-win32-arm64-msvc@1.98.0':
    resolution: {integrity: sha512-DrHJ4it3omonGKX1+g9D7wEivQ205I0bQeTzhNW1a2ncWs2djmKRKgqgpU6EoMfu+AQyfinCFIQyBrpfFO930A==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [win32]

  '@oxlint/binding-win32-ia32-msvc@1.98.0':
    resolution: {integrity: sha512-6nTDCf5stVCWVWv0C3FoNLB5av3IR8gZWDSvojDX/xnidCkUr1ePGpmyepGBLgQLRBYhYMfTmDI4rx2jUbizQw==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [ia32]
    os: [win32]

  '@oxlint/binding-win32-x64-msvc@1.98.0':
    resolution: {integrity: sha512-kWNPpX2Nw06c4QrxmGVW6tv2a0oIw0DcoBjLXF6JFTDMdPjAuCCDgMUSzOGnXVJ5GviZvONUe+5igZDnIIZqkg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [win32]

  '@polka/url@1.0.0-next.29':
    resolution: {integrity: sha512-wwQAWhWSuHaag8c4q/KN/vCoeOJYshAIvMQwD4GpSb3OiZklFfvAgmj0VCBBImRpuF/aFgIRzllXlVX93Jevww==}

  '@publint/pack@0.1.7':
    resolution: {integrity: sha512-4EDEmvxWtgsCnnVeBvtFIFZtUhPPt1+bA9JrSwU4Sa//6oKtzCSlGGXYJr44OD9aGISymbieJ4mCKHUygUDU+g==}
    engines: {node: '>=18'}

  '@rolldown/binding-android-arm-eabi@1.5.1':
    resolution: {integrity: sha512-ZGJ1GJMeVhFHiNbnHbct7YzanG2lBXfP1hiKVck278QOe2jQhPttXQ+euA1UbwrR9QgL057bMzJZVICpFnbXAQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [android]

  '@rolldown/binding-android-arm64@1.5.1':
    resolution: {integrity: sha512-ZGDeOW5VTJjqNGBccaRLQ2xCU8FmeZ/7uKLGt8ud2CrhCtOf77ejZvVqifZPfKDtVd3DLC+zRYuRj3VDpFcGbw==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [android]

  '@rolldown/binding-darwin-arm64@1.5.1':
    resolution: {integrity: sha512-rLXMSLD/YiQp+rvjB8lQZXILCLvt1fXTUkHF72tkCo0YaKA4zHD/L3KltDIWybiiFCixlfFeZxcC/wNnTNRzuA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [darwin]

  '@rolldown/binding-darwin-x64@1.5.1':
    resolution: {integrity: sha512-0jj1HVC0M+ofl/6/URm/LtD3YvOhyUsVjBtVvJyaNE4OAY8xLTz7M0+25YxHTPV/ryiAyEvGOSv1HTnUNd2DXQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [darwin]

  '@rolldown/binding-freebsd-x64@1.5.1':
    resolution: {integrity: sha512-pkyga8EVQe6g6JlPm8Qsx1UQSPKKV56b3FsZi7Gwm6ojrZYgsuxiqLsFlFmTT3yy3IqIJKgG+NHfUwocCtODxg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [freebsd]

  '@rolldown/binding-linux-arm-gnueabihf@1.5.1':
    resolution: {integrity: sha512-rZmS50ekyXBRBIiVCIV1PJT/JBnaON/5wTHJprgz1vXGo8c+MsFviaR0BV9oveelE+uc1pg3cW/nPBrTAk7lgQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm]
    os: [linux]

  '@rolldown/binding-linux-arm64-gnu@1.5.1':
    resolution: {integrity: sha512-vvm+sVfYdnlvOS4dnwQcbb073UofKXT/zKkexXfOpo1JvYfLjQZypfQoKNLCmuft1+T4uvcNvmJKVAPox2gXbQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-arm64-musl@1.5.1':
    resolution: {integrity: sha512-JSgb8j4QgWrgy7jAahyXi9rzDO7NBWVcUsuQXm+D7EDMii26mmUzPgHdEHkHuSioRPMr294zYw6lE7biBM70wQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@rolldown/binding-linux-ppc64-gnu@1.5.1':
    resolution: {integrity: sha512-czYIoOm19bvWk25s7SANOyC7qVQsOXY53jB9qS2T78cR01JtuK4L0XITSatoc+/35HnigrKFIA/aIhzhm/TvTA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [ppc64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-s390x-gnu@1.5.1':
    resolution: {integrity: sha512-RIlcvgIY44YYm+BpfnMjA8q99+5mXB+ZCmD51hQgva4Hvly1sGxsMEvfYdW+dVlxlvw2xkW7u2LrxSK1MP/ofA==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [s390x]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-x64-gnu@1.5.1':
    resolution: {integrity: sha512-yzBS3zezW2JNz2r7yaMNafe5A6bJ+Tno/ZaKPsNDF6Kocor7Km+Hom+OBOw00FwtwfFT7d0uIlT+7S8yT+D45Q==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@rolldown/binding-linux-x64-musl@1.5.1':
    resolution: {integrity: sha512-kdjVQjMca17YQINBABfgA8VTjD+T99DEtIqvRfb7RSOuzNu1L0X7SqPJ05uAVkMX9U3TddfWB4dGiBhNwZo1jg==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@rolldown/binding-openharmony-arm64@1.5.1':
    resolution: {integrity: sha512-MuRe65OibGqW1SaXKIZHnnVqMYlbXeSWZyHs5eKjCDVtY/iQGNsK8Tuz2DphcZI9XXBKccpEPQXw2tFwoPmgHQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [openharmony]

  '@rolldown/binding-wasm32-wasi@1.5.1':
    resolution: {integrity: sha512-Uo9BtMJVVStHrMSkvo2Q2vzPt5lfpUyQe1QYP9qBQhJP2uYmJNrCY+uZjoc79qSJS3b7zDZKgXAWjS0nbqrQqg==}
    engines: {node: ^20.19.0 || ^22.13.0 || >=23.5.0}
    cpu: [wasm32]

  '@rolldown/binding-win32-arm64-msvc@1.5.1':
    resolution: {integrity: sha512-69FF2FOqQQRH/HOyqBmhYrjc9bm4nJC78xT4dd+CBtulJR7Srzo1wDAzonfR3aPR9F1BMINQPI4ktAZ9genu7A==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [arm64]
    os: [win32]

  '@rolldown/binding-win32-x64-msvc@1.5.1':
    resolution: {integrity: sha512-I2xXFSIQL7tWyHfSSlDvzPH/wi9dF4vUNtMjKwQHQxCenDcRKeOjPNquunqPk6hbHDMkMp5nsz3laQ6WXU0Kig==}
    engines: {node: ^20.19.0 || >=22.12.0}
    cpu: [x64]
    os: [win32]

  '@rolldown/pluginutils@1.1.2':
    resolution: {integrity: sha512-9r1cDtD0TxNBF9lVoW3Xj29xy+K+6581w4SN++wpqCDp+PG7i6hL1iU6H3pxy0ULkApALahn4s8uvN/AsKAIWA==}

  '@rushstack/node-core-library@5.25.4':
    resolution: {integrity: sha512-j0jLPqWoxowzTmtRZZ5oCaAnVALe48UmV2HsEvTdiEews4Ilh5FcM6QId1X3HRMzlZslaNMTy1PCLf2HHBSk9w==}
    engines: {node: '>=20.9.0'}
    peerDependencies:
      '@types/node': '*'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@rushstack/problem-matcher@0.2.1':
    resolution: {integrity: sha512-gulfhBs6n+I5b7DvjKRfhMGyUejtSgOHTclF/eONr8hcgF1APEDjhxIsfdUYYMzC3rvLwGluqLjbwCFZ8nxrog==}
    peerDependencies:
      '@types/node': '*'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@rushstack/rig-package@0.7.4':
    resolution: {integrity: sha512-SHZdzc9b2ptUb5uvRWALtAceD/QKZ4UAnZjcaKviTMPmHBnW14gs7XDocn6sDv2EqgnxxFPFkpV7/I3cUijCbw==}
    engines: {node: '>=20.9.0'}

  '@rushstack/terminal@0.24.10':
    resolution: {integrity: sha512-OXHYAgEK8FM3UTR2bwLlE+0Ki/JRXfblMrMwHxfTDQXsXhaVaebQO94EQZtfgqpIcT4nLfL7IW/YwGfMVVM4KQ==}
    engines: {node: '>=20.9.0'}
    peerDependencies:
      '@types/node': '*'
    peerDependenciesMeta:
      '@types/node':
        optional: true

  '@rushstack/ts-command-line@5.3.20':
    resolution: {integrity: sha512-hUnKANoseowG3nbyzi8nZx7L46T8bMZj0BLbbzEHUDwDrIsUHDXN2r7SwMODvh/52oHE0R0zr49MGfmpyxdgSg==}
    engines: {node: '>=20.9.0'}

  '@shikijs/engine-oniguruma@3.23.0':
    resolution: {integrity: sha512-1nWINwKXxKKLqPibT5f4pAFLej9oZzQTsby8942OTlsJzOBZ0MWKiwzMsd+jhzu8YPCHAswGnnN1YtQfirL35g==}

  '@shikijs/langs@3.23.0':
    resolution: {integrity: sha512-2Ep4W3Re5aB1/62RSYQInK9mM3HsLeB91cHqznAJMuylqjzNVAVCMnNWRHFtcNHXsoNRayP9z1qj4Sq3nMqYXg==}

  '@shikijs/themes@3.23.0':
    resolution: {integrity: sha512-5qySYa1ZgAT18HR/ypENL9cUSGOeI2x+4IvYJu4JgVJdizn6kG4ia5Q1jDEOi7gTbN4RbuYtmHh0W3eccOrjMA==}

  '@shikijs/types@3.23.0':
    resolution: {integrity: sha512-3JZ5HXOZfYjsYSk0yPwBrkupyYSLpAE26Qc0HLghhZNGTZg/SKxXIIgoxOpmmeQP0RRSDJTk1/vPfw9tbw+jSQ==}

  '@shikijs/vscode-textmate@10.1.0':
    resolution: {integrity: sha512-cVBuhDQjBZaNMTwBquYfPydrUP+E3hE6oYGasx8h6ZrODIM7/r+gxLDXdd66oszbrggZHEntdE6j+5gYIVyMWQ==}

  '@standard-schema/spec@1.1.0':
    resolution: {integrity: sha512-l2aFy5jALhniG5HgqrD6jXLi/rUWrKvqN/qJx6yoJsgKhblVd+iqqU4RCXavm/jPityDo5TCvKMnpjKnOriy0w==}

  '@swc/helpers@0.5.24':
    resolution: {integrity: sha512-6tcXo4kA8HgGO7AVmawB57RYi/piBPYVHVcO6dXjX+SZw8GoHmi262sp4v2Ha2kNP9Cx84qei27yT+fjS1lxgg==}

  '@types/argparse@1.0.38':
    resolution: {integrity: sha512-ebDJ9b0e702Yr7pWgB0jzm+CX4Srzz8RcXtLJDJB+BSccqMa36uyH/zUsSYao5+BD1ytv3k3rPYCq4mAE1hsXA==}

  '@types/chai@5.2.3':
    resolution: {integrity: sha512-Mw558oeA9fFbv65/y4mHtXDs9bPnFMZAL/jxdPFUpOHHIXX91mcgEHbS5Lahr+pwZFR8A7GQleRWeI6cGFC2UA==}

  '@types/d3-array@3.2.2':
    resolution: {integrity: sha512-hOLWVbm7uRza0BYXpIIW5pxfrKe0W+D5lrFiAEYR+pb6w3N2SwSMaJbXdUfSEv+dT4MfHBLtn5js0LAWaO6otw==}

  '@types/d3-axis@3.0.6':
    resolution: {integrity: sha512-pYeijfZuBd87T0hGn0FO1vQ/cgLk6E1ALJjfkC0oJ8cbwkZl3TpgS8bVBLZN+2jjGgg38epgxb2zmoGtSfvgMw==}

  '@types/d3-color@3.1.3':
    resolution: {integrity: sha512-iO90scth9WAbmgv7ogoq57O9YpKmFBbmoEoCHDB2xMBY0+/KVrqAaCDyCE16dUspeOvIxFFRI+0sEtqDqy2b4A==}

  '@types/d3-format@3.0.4':
    resolution: {integrity: sha512-fALi2aI6shfg7vM5KiR1wNJnZ7r6UuggVqtDA+xiEdPZQwy/trcQaHnwShLuLdta2rTymCNpxYTiMZX/e09F4g==}

  '@types/d3-hierarchy@3.1.7':
    resolution: {integrity: sha512-tJFtNoYBtRtkNysX1Xq4sxtjK8YgoWUNpIiUee0/jHGRwqvzYxkq0hGVbbOGSz+JgFxxRu4K8nb3YpG3CMARtg==}

  '@types/d3-path@1.0.11':
    resolution: {integrity: sha512-4pQMp8ldf7UaB/gR8Fvvy69psNHkTpD/pVw3vmEi8iZAB9EPMBruB1JvHO4BIq9QkUUd2lV1F5YXpMNj7JPBpw==}

  '@types/d3-path@3.1.1':
    resolution: {integrity: sha512-VMZBYyQvbGmWyWVea0EHs/BwLgxc+MKi1zLDCONksozI4YJMcTt8ZEuIR4Sb1MMTE8MMW49v0IwI5+b7RmfWlg==}

  '@types/d3-sankey@0.12.5':
    resolution: {integrity: sha512-/3RZSew0cLAtzGQ+C89hq/Rp3H20QJuVRSqFy6RKLe7E0B8kd2iOS1oBsodrgds4PcNVpqWhdUEng/SHvBcJ6Q==}

  '@types/d3-scale@4.0.9':
    resolution: {integrity: sha512-dLmtwB8zkAeO/juAMfnV+sItKjlsw2lKdZVVy6LRr0cBmegxSABiLEpGVmSJJ8O08i4+sGR6qQtb6WtuwJdvVw==}

  '@types/d3-selection@3.0.14':
    resolution: {integrity: sha512-MNPlh+N6rSlRKvFXYpjof2vI5jplJcKrupkztVPbILLXHGTuP1UruCpAwEFZcfDuV4WBy86dENp6tEhQcfwSEg==}

  '@types/d3-shape@1.3.12':
    resolution: {integrity: sha512-8oMzcd4+poSLGgV0R1Q1rOlx/xdmozS4Xab7np0eamFFUYq71AU9pOCJEFnkXW2aI/oXdVYJzw6pssbSut7Z9Q==}

  '@types/d3-shape@3.2.0':
    resolution: {integrity: sha512-kVd74ta9eof3eJOvbNd1vGKS/XERRyQbT26Og63hIsvDO84cjD5gEOhsXf26w3FSoNlPVz84DOFcKv/oou+fMw==}

  '@types/d3-time-format@3.0.4':
    resolution: {integrity: sha512-or9DiDnYI1h38J9hxKEsw513+KVuFbEVhl7qdxcaudoiqWWepapUen+2vAriFGexr6W5+P4l9+HJrB39GG+oRg==}

  '@types/d3-time@3.0.4':
    resolution: {integrity: sha512-yuzZug1nkAAaBlBBikKZTgzCeA+k1uy4ZFwWANOfKw5z5LRhV0gNA7gNkKm7HoK+HRN0wX3EkxGk0fpbWhmB7g==}

  '@types/deep-eql@4.0.2':
    resolution: {integrity: sha512-c9h9dVVMigMPc4bwTvC5dxqtqJZwQPePsWjPlpSOnojbor6pGqdk541lfA7AqFQr5pB1BRdq0juY9db81BwyFw==}

  '@types/earcut@3.0.0':
    resolution: {integrity: sha512-k/9fOUGO39yd2sCjrbAJvGDEQvRwRnQIZlBz43roGwUZo5SHAmyVvSFyaVVZkicRVCaDXPKlbxrUcBuJoSWunQ==}

  '@types/estree@1.0.11':
    resolution: {integrity: sha512-YBdNe5JcjYR0sPhJW1QIeRCmI11YhYvaRuGCs9+WCeTTb+Yhb2BE2XMe5/wAqF10FK5g3+q1PDhQABfT7aX0gg==}

  '@types/hast@3.0.5':
    resolution: {integrity: sha512-rp/ezSWaD1m44dPKICGhiskI13nVr7qTloFwDa/IYkhhf5nzwP+zIQcIJh3WIFSBOy/H1PzB40jPjMDksN4F+g==}

  '@types/json-schema@7.0.15':
    resolution: {integrity: sha512-5+fP8P8MFNC+AyZCDxrB2pkZFPGzqQWUzpSeuuVLvm8VMcorNYavBqoFcxK8bQz4Qsbn4oUEEem4wDLfcysGHA==}

  '@types/node@20.19.43':
    resolution: {integrity: sha512-6oYBAi5ikg4Pl+kGsoYtawUMBT2zZMCvPNF7pVLnHZfd1zf38DRiWn/gT01RYCdUqkv7Fhr+C9ot4/tb+2sVvA==}

  '@types/pako@2.0.4':
    resolution: {integrity: sha512-VWDCbrLeVXJM9fihYodcLiIv0ku+AlOa/TQ1SvYOaBuyrSKgEcro95LJyIsJ4vSo6BXIxOKxiJAat04CmST9Fw==}

  '@types/react-dom@19.3.0':
    resolution: {integrity: sha512-ZI7bU42mZXXKHn/qNLEw2IrbiINU7X5+vfgdixBHkCNpYWXjKgfQ/P+uyGb5CjOLB9UcnTeg3rylQtV2hym44Q==}
    peerDependencies:
      '@types/react': ^19.3.0

  '@types/react@19.3.4':
    resolution: {integrity: sha512-T+yZThgNTZ3fbdj82vUZZMO8JtHd6YiHXHhd65LkIyi8wrWmc3rMXgQsFM0M7AqNqkr+A0Yvvg9+Do6MlK5GbA==}

  '@types/unist@3.0.3':
    resolution: {integrity: sha512-ko/gIFJRv177XgZsZcBwnqJN5x/Gien8qNOn0D5bQU/zAzVf9Zt3BlcUiLqhV9y4ARk0GbT3tnUiPNgnTXzc/Q==}

  '@typescript/typescript-aix-ppc64@7.1.2':
    resolution: {integrity: sha512-YsNgZa+GznqU44qLeZgixR7cwSCJO9WHuI0bf7CtPV8Z1knfzy5kIU/I+P5b4BLtNNLyz6OAbDHLzCFN+jJLpg==}
    engines: {node: '>=16.20.0'}
    cpu: [ppc64]
    os: [aix]

  '@typescript/typescript-android-arm64@7.1.2':
    resolution: {integrity: sha512-n2PyVOnlJtU4vqVxi2U3DknIcKjuGwGgXBiOjo3UOmF2isK3a14iZGTeNBjUZSGcmaU2t8OBuEXOtq3oPv5Iqw==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [android]

  '@typescript/typescript-darwin-arm64@7.1.2':
    resolution: {integrity: sha512-ROVgh8dtipoZEPF/9iT0KXjmSYYqEvJkE0lZ04hCOXuJM7aaZk/cqorkjTTxTg5flNNmgTkinIMKLso7xsqQAA==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [darwin]

  '@typescript/typescript-darwin-x64@7.1.2':
    resolution: {integrity: sha512-M6lYqP/RRk/R7qhC1/1w529Ta9j+xPmPC07VVqJffPRDcSeV6gapFu3z6kpjv8pt5D3ukjjonG7OZ+6laa4A9Q==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [darwin]

  '@typescript/typescript-freebsd-arm64@7.1.2':
    resolution: {integrity: sha512-HwXqnoIqGZw5Tqkg6rErOfs2LSsvQDJ1+QwoPVVVlS5UI9mUIc0/h+yAO6guvSn4gg9RqfcvxP2kcIIV4CxGGw==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [freebsd]

  '@typescript/typescript-freebsd-x64@7.1.2':
    resolution: {integrity: sha512-rrb0b6dPAgqvLCu6/dz7+urwmnikpWlbo7f75GjZTL1yZzM0KTiDH3o+2uKorWW0U2+EoUHnzDxMKKWOFXB/0A==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [freebsd]

  '@typescript/typescript-linux-arm64@7.1.2':
    resolution: {integrity: sha512-zq0kYEeJC23DfgGqh8muxOJEAhNxbWpsHpjz1iSex7sO7mX5tGZsLPmIGQO7IkJPQYNLxSQRX4FHpvH094uT1w==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [linux]

  '@typescript/typescript-linux-arm@7.1.2':
    resolution: {integrity: sha512-FyanH4+/SarhqHEKDgTEObfKxoIWAlyMCwU37gAoZY9S3Fz6IOttqXQzL4QWac2hGZglbLw8RWyNiDcU9gGO0Q==}
    engines: {node: '>=16.20.0'}
    cpu: [arm]
    os: [linux]

  '@typescript/typescript-linux-loong64@7.1.2':
    resolution: {integrity: sha512-0KSGwfqibTsLMvWZ7Y7jqZNeGYLpi8ckcbW9Ucm9/nuyIrbo305TcQcpDw0Cr+Mq5+LNnCLyYBjAsqtOb9q13w==}
    engines: {node: '>=16.20.0'}
    cpu: [loong64]
    os: [linux]

  '@typescript/typescript-linux-mips64el@7.1.2':
    resolution: {integrity: sha512-XOOBsphHfdsTli6N7YE7NjkEVimdEABnlM1uebgI7nkmPJfJNjWcx9+y90UnKL/vY6w84XriVtClZySTb4VUTQ==}
    engines: {node: '>=16.20.0'}
    cpu: [mips64el]
    os: [linux]

  '@typescript/typescript-linux-ppc64@7.1.2':
    resolution: {integrity: sha512-39qp4v0NxL4XMmTpFks6IMSgsDmJnXKXCF7X/QQav3saRdETDIqd2CVN+z3zr/h9xywlwSt3/d+Wf7lmcn3Yow==}
    engines: {node: '>=16.20.0'}
    cpu: [ppc64]
    os: [linux]

  '@typescript/typescript-linux-riscv64@7.1.2':
    resolution: {integrity: sha512-DLoZiLLG20x0PijSJ6dNzxrrzyTNRSzxg5tJQitP1kUp7noNuaZgVR2LGBnv0/wZQzvTNJZZ1JY5Accsu5GLXQ==}
    engines: {node: '>=16.20.0'}
    cpu: [riscv64]
    os: [linux]

  '@typescript/typescript-linux-s390x@7.1.2':
    resolution: {integrity: sha512-QM2qw0r6ipAknjGP+MAudLz8A6AWOy+Omy0MI7sFGRfP4XqcHOStZLS4IQa24wyfB6IilEo0jBnEcBpmIcRwyQ==}
    engines: {node: '>=16.20.0'}
    cpu: [s390x]
    os: [linux]

  '@typescript/typescript-linux-x64@7.1.2':
    resolution: {integrity: sha512-LSv/JtN5OWFCbptROBUlqgGaYF1f7oF8jDCvrZiGIUQJZZEfCWI6QPVzV3L/o8at0PavPSzrjVhfUPdpJvg0cg==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [linux]

  '@typescript/typescript-netbsd-arm64@7.1.2':
    resolution: {integrity: sha512-SIdelBM3Ez7gnKRKX7E+G3amRZxOfFOXNBG1+ctQ2o1WwXu1xv9vFUJZMNtEphmAA+X/kn1qMICra3Ere6xnBw==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [netbsd]

  '@typescript/typescript-netbsd-x64@7.1.2':
    resolution: {integrity: sha512-2ARc0RcV2C4ZMk5IGY2F7CwxQG109haDqKhW/ipjcqwcpirBA6Hsco80Fd1BEmEsEZZxRCNRsOTYDmry4hmvjg==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [netbsd]

  '@typescript/typescript-openbsd-arm64@7.1.2':
    resolution: {integrity: sha512-7jGJg4ONS55EDZ1XM9NjAh8KMzs12d8Z5D9fNmXZCENUV9w9DsbTi6+tuJkZz+duv/2qwG4DN/uAjl/Hjld/mw==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [openbsd]

  '@typescript/typescript-openbsd-x64@7.1.2':
    resolution: {integrity: sha512-9eVxgWWbFYKitj1QdWooGuGtkRi9/G0voRkavzDSofnCeKk66fGTRnpl77JoeQvrQURQu2NdbE6W+1giO6Mpnw==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [openbsd]

  '@typescript/typescript-sunos-x64@7.1.2':
    resolution: {integrity: sha512-o38jupUDH8Q+JE1i8CKZU4Qo54LTmpwXec0zajQ9L/hxSR/C/9NRYWa1oTM5KOBIAiPKThx5zCWNs0UNEfIeLg==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [sunos]

  '@typescript/typescript-win32-arm64@7.1.2':
    resolution: {integrity: sha512-rX04yghyJ/j+MHeTZ4tF+UEGxJd5ou3vN8/MhEP1HyiGwxDx+di6AWv7jfQppBW5L31d9eIraIgkI64SDwYiFA==}
    engines: {node: '>=16.20.0'}
    cpu: [arm64]
    os: [win32]

  '@typescript/typescript-win32-x64@7.1.2':
    resolution: {integrity: sha512-SNVdGaIOq1Ju3DwgbFp6ZgO3mLjR2Glav8VZkTVcfl3yrVVnU5XXKHLHzSNuuQzh/eB72A/+ekqeJ3vr8ofvgQ==}
    engines: {node: '>=16.20.0'}
    cpu: [x64]
    os: [win32]

  '@vitest/browser-playwright@4.1.12':
    resolution: {integrity: sha512-bU/TcyiBwFUijaIltxKXxgpQmLu9njO/t6G9wiD2LjSFX6SfmyUOf+pOJ8N26KsvhFOHWfVdzNS6P62ab/ONlA==}
    peerDependencies:
      playwright: '*'
      vitest: 4.1.12

  '@vitest/browser@4.1.12':
    resolution: {integrity: sha512-Yl/6JIxJrcMlWMqKPoRkMhZy9sDpaAXdSJ+90hMVEJVE94tVysjp34SXTwCXJSIXjAtW2ha33qEjMeGG0G/Z0Q==}
    peerDependencies:
      vitest: 4.1.12

  '@vitest/expect@4.1.12':
    resolution: {integrity: sha512-vFlTt+YEu9WBpNjdGayNmlMVzrWPi1+sv853/7t2FU7hpO5gAFBKHzQmkCq5Xjpr+evegF2994LQT3hF3mRlqQ==}

  '@vitest/mocker@4.1.12':
    resolution: {integrity: sha512-fKShNpKZzupWZuY0z7egydvL0sqW4INEZBEExMBMAa6izlENEVHwoXgdaTCaBZ5fwlr4xf2o1wXC83n9RpO+NA==}
    peerDependencies:
      msw: ^2.4.9
      vite: ^6.0.0 || ^7.0.0 || ^8.0.0
    peerDependenciesMeta:
      msw:
        optional: true
      vite:
        optional: true

  '@vitest/pretty-format@4.1.12':
    resolution: {integrity: sha512-XW9O8+Mxx4VpCtkYdMJLZQQwsVryP9wk7cPKDxtXFfwSak6yRh5+2fep/Y0XF/ElBvJHq8bcYdi6aeuai0opZA==}

  '@vitest/runner@4.1.12':
    resolution: {integrity: sha512-NKlVKCr5QnCe8jijdMnmkpHHU+WTqiLFR6G0pHji9uRjXK9xJl1k1nTw6F3pOOj2PDcsDt2GKQMI7wIsaT491w==}

  '@vitest/snapshot@4.1.12':
    resolution: {integrity: sha512-ko1y1Qgb/slzQ9mr+b89Cuqud8WG1TKtsPD8r7ZUBdvVOGt85Af2HwCqHujrhwJq95hs/9RM7fcAPg57o1vlzw==}

  '@vitest/spy@4.1.12':
    resolution: {integrity: sha512-RGq9x4JNGNTZHEJxvN0oSiJjeSCExm0n2gZKKJZHY9cX5AVA6M7VJILBT3ZJ/tJ/0J9uWT7fETV9/btoi//vSg==}

  '@vitest/utils@4.1.12':
    resolution: {integrity: sha512-Q3awXrwOfEV+qc3WmO5ONyE0yO7Q1gQ9/oyHxGLZ/pl7N3NO/ZztqQwKLuwMkV+CA1JYSIeO3gkHnRDIo4AVaA==}

  '@webassemblyjs/ast@1.14.1':
    resolution: {integrity: sha512-nuBEDgQfm1ccRp/8bCQrx1frohyufl4JlbMMZ4P1wpeOfDhF6FQkxZJ1b/e+PLwr6X1Nhw6OLme5usuBWYBvuQ==}

  '@webassemblyjs/floating-point-hex-parser@1.13.2':
    resolution: {integrity: sha512-6oXyTOzbKxGH4steLbLNOu71Oj+C8Lg34n6CqRvqfS2O71BxY6ByfMDRhBytzknj9yGUPVJ1qIKhRlAwO1AovA==}

  '@webassemblyjs/helper-api-error@1.13.2':
    resolution: {integrity: sha512-U56GMYxy4ZQCbDZd6JuvvNV/WFildOjsaWD3Tzzvmw/mas3cXzRJPMjP83JqEsgSbyrmaGjBfDtV7KDXV9UzFQ==}

  '@webassemblyjs/helper-buffer@1.14.1':
    resolution: {integrity: sha512-jyH7wtcHiKssDtFPRB+iQdxlDf96m0E39yb0k5uJVhFGleZFoNw1c4aeIcVUPPbXUVJ94wwnMOAqUHyzoEPVMA==}

  '@webassemblyjs/helper-numbers@1.13.2':
    resolution: {integrity: sha512-FE8aCmS5Q6eQYcV3gI35O4J789wlQA+7JrqTTpJqn5emA4U2hvwJmvFRC0HODS+3Ye6WioDklgd6scJ3+PLnEA==}

  '@webassemblyjs/helper-wasm-bytecode@1.13.2':
    resolution: {integrity: sha512-3QbLKy93F0EAIXLh0ogEVR6rOubA9AoZ+WRYhNbFyuB70j3dRdwH9g+qXhLAO0kiYGlg3TxDV+I4rQTr/YNXkA==}

  '@webassemblyjs/helper-wasm-section@1.14.1':
    resolution: {integrity: sha512-ds5mXEqTJ6oxRoqjhWDU83OgzAYjwsCV8Lo/N+oRsNDmx/ZDpqalmrtgOMkHwxsG0iI//3BwWAErYRHtgn0dZw==}

  '@webassemblyjs/ieee754@1.13.2':
    resolution: {integrity: sha512-4LtOzh58S/5lX4ITKxnAK2USuNEvpdVV9AlgGQb8rJDHaLeHciwG4zlGr0j/SNWlr7x3vO1lDEsuePvtcDNCkw==}

  '@webassemblyjs/leb128@1.13.2':
    resolution: {integrity: sha512-Lde1oNoIdzVzdkNEAWZ1dZ5orIbff80YPdHx20mrHwHrVNNTjNr8E3xz9BdpcGqRQbAEa+fkrCb+fRFTl/6sQw==}

  '@webassemblyjs/utf8@1.13.2':
    resolution: {integrity: sha512-3NQWGjKTASY1xV5m7Hr0iPeXD9+RDobLll3T9d2AO+g3my8xy5peVyjSag4I50mR1bBSN/Ct12lo+R9tJk0NZQ==}

  '@webassemblyjs/wasm-edit@1.14.1':
    resolution: {integrity: sha512-RNJUIQH/J8iA/1NzlE4N7KtyZNHi3w7at7hDjvRNm5rcUXa00z1vRz3glZoULfJ5mpvYhLybmVcwcjGrC1pRrQ==}

  '@webassemblyjs/wasm-gen@1.14.1':
    resolution: {integrity: sha512-AmomSIjP8ZbfGQhumkNvgC33AY7qtMCXnN6bL2u2Js4gVCg8fp735aEiMSBbDR7UQIj90n4wKAFUSEd0QN2Ukg==}

  '@webassemblyjs/wasm-opt@1.14.1':
    resolution: {integrity: sha512-PTcKLUNvBqnY2U6E5bdOQcSM+oVP/PmrDY9NzowJjislEjwP/C4an2303MCVS2Mg9d3AJpIGdUFIQQWbPds0Sw==}

  '@webassemblyjs/wasm-parser@1.14.1':
    resolution: {integrity: sha512-JLBl+KZ0R5qB7mCnud/yyX08jWFw5MsoalJ1pQ4EdFlgj9VdXKGuENGsiCIjegI1W7p91rUlcB/LB5yRJKNTcQ==}

  '@webassemblyjs/wast-printer@1.14.1':
    resolution: {integrity: sha512-kPSSXE6De1XOR820C90RIo2ogvZG+c3KiHzqUoO/F34Y2shGzesfqv7o57xrxovZJH/MetF5UjroJ/R/3isoiw==}

  '@xtuc/ieee754@1.2.0':
    resolution: {integrity: sha512-DX8nKgqcGwsc0eJSqYt5lwP4DH5FlHnmuWWBRy7X0NcaGR0ZtuyeESgMwTYVEtxmsNGY+qit4QYT/MIYTOTPeA==}

  '@xtuc/long@4.2.2':
    resolution: {integrity: sha512-NuHqBY1PB/D8xU6s/thBgOAiAP7HOYDQ32+BFZILJ8ivkUkAHQnWfn6WhL79Owj1qmUnoN/YPhktdIoucipkAQ==}

  acorn@8.19.2:
    resolution: {integrity: sha512-UlXz1bm+5jr58+6wbIbp2doUeFW8j+aQzLQjdP5o3jymYJ4GzQcYgqEKrMXG+4GSaQ3UB6pF6TmtxQwLmLq6gA==}
    engines: {node: '>=0.4.0'}
    hasBin: true

  ajv-draft-04@1.0.0:
    resolution: {integrity: sha512-mv00Te6nmYbRp5DCwclxtt7yV/joXJPGS7nM+97GdxvuttCOfgI3K4U25zboyeX0O+myI8ERluxQe5wljMmVIw==}
    peerDependencies:
      ajv: ^8.5.0
    peerDependenciesMeta:
      ajv:
        optional: true

  ajv-formats@3.0.1:
    resolution: {integrity: sha512-8iUql50EUR+uUcdRQ3HDqa6EVyo3docL8g5WJ3FNcWmu62IbkGUue/pEyLBW8VGKKucTPgqeks4fIU1DA4yowQ==}
    peerDependencies:
      ajv: ^8.0.0
    peerDependenciesMeta:
      ajv:
        optional: true

  ajv-keywords@5.1.0:
    resolution: {integrity: sha512-YCS/JNFAUyr5vAuhk1DWm1CBxRHW9LbJ2ozWeemrIqpbsqKjHVxYPyi5GC0rjZIT5JxJ3virVTS8wk4i/Z+krw==}
    peerDependencies:
      ajv: ^8.8.2

  ajv@8.18.0:
    resolution: {integrity: sha512-PlXPeEWMXMZ7sPYOHqmDyCJzcfNrUr3fGNKtezX14ykXOEIvyK81d+qydx89KY5O71FKMPaQ2vBfBFI5NHR63A==}

  ajv@8.20.0:
    resolution: {integrity: sha512-Thbli+OlOj+iMPYFBVBfJ3OmCAnaSyNn4M1vz9T6Gka5Jt9ba/HIR56joy65tY6kx/FCF5VXNB819Y7/GUrBGA==}

  argparse@1.0.10:
    resolution: {integrity: sha512-o5Roy6tNG4SL/FOkCAN6RzjiakZS25RLYFrcMttJqbdd8BWrnA+fGz57iN5Pb06pvBGvl5gQ0B48dJlslXvoTg==}

  argparse@2.0.1:
    resolution: {integrity: sha512-8+9WqebbFzpX9OR+Wa6O29asIogeRMzcGtAINdpMHHyAg10f05aSFVBbcEqGf/PXw1EjAZ+q2/bEBg3DvurK3Q==}

  assemblyscript@0.28.20:
    resolution: {integrity: sha512-5PM7GZpvcLypHcLmi30aP8mqm5HjU+LL3BdV1xDyA3USGtL2w+iMiUnhtH+vW8+2kOuHlAyPu7M+QgyEw5he1g==}
    engines: {node: '>=20', npm: '>=10'}
    hasBin: true

  assertion-error@2.0.1:
    resolution: {integrity: sha512-Izi8RQcffqCeNVgFigKli1ssklIbpHnCYc6AknXGYoB6grJqyeby7jv12JUQgmTAnIDnbck1uxksT4dzN3PWBA==}
    engines: {node: '>=12'}

  babylonjs-gltf2interface@9.33.1:
    resolution: {integrity: sha512-WO+yIioJNvm34o9qQs8Xd3OyGOyRQA6Z7kqLGsmlUx6PU/bbjsuPCO6QjBFWSuhL1oInUJF0xZpXSLXZ80Zr2Q==}

  babylonjs@9.35.0:
    resolution: {integrity: sha512-RiJFpxzRx3r32kTU5fotyt4VGTCEukDbUPqHyn/7Fuoh3RjeuDeS90YZu/y6gIZmIJp8IAACT07AG93/chynpA==}

  balanced-match@4.0.4:
    resolution: {integrity: sha512-BLrgEcRTwX2o6gGxGOCNyMvGSp35YofuYzw9h1IMTRmKqttAZZVU67bdb9Pr2vUHA8+j3i2tJfjO6C6+4myGTA==}
    engines: {node: 18 || 20 || >=22}

  baseline-browser-mapping@2.11.45:
    resolution: {integrity: sha512-jGxu1T0sEMbUclTZUWjvzFS07g157xXDJsNtift5Tj/j1anqGYRDV9YriaNBWImKyzOMvKS4VLP7azfl4D4gWQ==}
    engines: {node: '>=6.0.0'}
    hasBin: true

  binaryen@131.0.0-nightly.20260721:
    resolution: {integrity: sha512-AAQIkhfbYXh4FBObwBrlO+5L+6Rp6OOMOjh6AdT0M+GLNLyrwKWgtW+EzmizNgx9CWDfTJPfDtKoZi62QESbtg==}
    hasBin: true

  brace-expansion@5.1.6:
    resolution: {integrity: sha512-5lEFQ+l0ycwynRkc7f9Cny32Pe2tmBvE2G7qtlXR+bFo270j9N0v5pUDuJQDzbzFPwVjEEijs70FMeAnv4bsSw==}
    engines: {node: 20 || >=22}

  browserslist@4.29.6:
    resolution: {integrity: sha512-CmVVIQ3RVc5HxYEc9X84GvxK/C8C1wH8TlKAiO7uTxF8PDwt7r8t9Qk3J9NkMOVzX5O/HbLv3yzxZg9HPrnI9w==}
    engines: {node: ^6 || ^7 || ^8 || ^9 || ^10 || ^11 || ^12 || >=13.7}
    hasBin: true

  buffer-from@1.1.2:
    resolution: {integrity: sha512-E+XQCRwSbaaiChtv6k6Dwgc+bx+Bs6vuKJHHl5kox/BaKbhiXzqQOwK4cO22yElGp2OCmjwVhT3HmxgyPGnJfQ==}

  caniuse-lite@1.0.30001835:
    resolution: {integrity: sha512-IG9v1v4TDMba/t3JZ1D1z1N+t2WIkFg3OnHbYwKR0tgbFbDK86BjYKUF1tPV4AzSESzvrSEDCPHvNs6oL5oyww==}

  chai@6.3.0:
    resolution: {integrity: sha512-XWAtwJ6OHO+tj0EKCs0Y2UamnyOxseZWltU4x2U2wh8g4AigdjwvtUjvLP2tqkA/avxHEtzxNaqGq/YGNwckKg==}
    engines: {node: '>=18'}

  chrome-trace-event@1.0.4:
    resolution: {integrity: sha512-rNjApaLzuwaOTjCiT8lSDdGN1APCiqkChLMJxJPWLunPAt5fy8xgU9/jNOchV84wfIxrA0lRQB7oCT8jrn/wrQ==}
    engines: {node: '>=6.0'}

  cjs-module-lexer@1.4.3:
    resolution: {integrity: sha512-9z8TZaGM1pfswYeXrUpzPrkx8UnWYdhJclsiYMm6x/w5+nN+8Tf/LnAgfLGQCm59qAOxU8WwHEq2vNwF6i4j+Q==}

  commander@2.20.3:
    resolution: {integrity: sha512-GpVkmM8vF2vQUkj2LvZmD35JxeJOLCwJ9cUkugyk2nuhbv3+mJvpLYYt+0+USMxE+oj+ey/lJEnhZw75x/OMcQ==}

  convert-source-map@2.0.0:
    resolution: {integrity: sha512-Kvp459HrV2FEJ1CAsi1Ku+MY3kasH19TFykTz2xWmMeq6bk2NU3XXvfJ+Q61m0xktWwt+1HSYf3JZsTms3aRJg==}

  csstype@3.2.4:
    resolution: {integrity: sha512-PoKaoPzQapnEoqUSnHx1u6W6ku8CVEgKsnpmmzU3m1nwkidpPBQ8V/Zq2+bWNrsOKoKLwTGdbx6xF7BXP1zLVQ==}

  d3-array@2.12.1:
    resolution: {integrity: sha512-B0ErZK/66mHtEsR1TkPEEkwdy+WDesimkM5gpZr5Dsg54BiTA5RXtYW5qTLIAcekaS9xfZrzBLF/OAkB3Qn1YQ==}

  d3-array@3.2.5:
    resolution: {integrity: sha512-Th8qGXoBalmWsstpkuhmBuTsBQIFqYOJtjlBvNVvBfJ8E3uYusBUwUR8HU20U0qKKQkgCvKyR1YjiozWadk5QA==}
    engines: {node: '>=12'}

  d3-axis@3.0.1:
    resolution: {integrity: sha512-E5QCXfaf/uJZEHHiqoWRq+bQEm2PzoVFv2rDC7CZ3wwI0MjfMW3w83J3ubobG4IJj3lShAI5eiPJhOu/8wHofA==}
    engines: {node: '>=12'}

  d3-color@3.1.1:
    resolution: {integrity: sha512-lfab8x0Bj0UO7SNsY8dZSbNIA6ipbkE3X0NG9nqjCu6CfCHZseuDnOSJY7hidKrjpP++i1M2qT+FlAdPKYRilA==}
    engines: {node: '>=12'}

  d3-format@3.1.3:
    resolution: {integrity: sha512-+F+/49swqmGuQJmSKnVMIDH/QkEFV5li9QRj0xm/KhyAUBv099O5PrvpQFxBp24PYph17Mnvt9mjKQV0ii0nMA==}
    engines: {node: '>=12'}

  d3-hierarchy@3.1.3:
    resolution: {integrity: sha512-GRajN5ZcnEwYFWqqdzhG1qJ3+fDg6WWzk47TJg7ePY7yvYAgRfD2r1mUx+wviBOWuCwamCUzjwMSdato43jbGA==}
    engines: {node: '>=12'}

  d3-interpolate@3.0.2:
    resolution: {integrity: sha512-IRzGU62DtxhvsnSTWMQIdnoZ6gA+BCWwBon1EJI6SjoN595799b6z/QRBzXfFhE8iupUPp3042yBNo0STPqnzQ==}
    engines: {node: '>=12'}

  d3-path@1.0.9:
    resolution: {integrity: sha512-VLaYcn81dtHVTjEHd8B+pbe9yHWpXKZUC87PzoFmsFrJqgFwDe/qxfp5MlfsfM1V5E/iVt0MmEbWQ7FVIXh/bg==}

  d3-path@3.1.1:
    resolution: {integrity: sha512-jsbgV8zIT38ReB9O7X7gcLndTQRONSqNNd+oGIaTBdUug4r5jFmp0N6RY9R5GWbdUDucn0qoTGyfjapT4tDhcg==}
    engines: {node: '>=12'}

  d3-sankey@0.12.3:
    resolution: {integrity: sha512-nQhsBRmM19Ax5xEIPLMY9ZmJ/cDvd1BG3UVvt5h3WRxKg5zGRbvnteTyWAbzeSvlh3tW7ZEmq4VwR5mB3tutmQ==}

  d3-scale@4.0.3:
    resolution: {integrity: sha512-66cWobCNzcMvlfoaDHCxuIv9TBUWG1BLOWdv9kHHFuCr1JdqAWPvTmsaEYDD5NRMyWZ5+7u0GqiCDfMXMqh3hg==}
    engines: {node: '>=12'}

  d3-selection@3.0.1:
    resolution: {integrity: sha512-ODSf35vqCrlCfp7hrm0eZjvOosSXSYLjqvIlhMBV9q9VOx7EBJG6pc+uXBswEZNJgCGJ+qnKYcWutbZDIxe/Xg==}
    engines: {node: '>=12'}

  d3-shape@1.3.7:
    resolution: {integrity: sha512-EUkvKjqPFUAZyOlhY5gzCxCeI0Aep04LwIRpsZ/mLFelJiUfnK56jo5JMDSE7yyP2kLSb6LtF+S5chMk7uqPqw==}

  d3-shape@3.2.1:
    resolution: {integrity: sha512-dm2o+lbKdzg9tY7GEag/dB9hcbodLfwkE/DkvqbELJXaMz0yKzWWhZqhbI7CKubukA7HnRyz0avdtvi7EPxPvw==}
    engines: {node: '>=12'}

  d3-time-format@3.0.0:
    resolution: {integrity: sha512-UXJh6EKsHBTjopVqZBhFysQcoXSv/5yLONZvkQ5Kk3qbwiUYkdX17Xa1PT6U1ZWXGGfB1ey5L8dKMlFq2DO0Ag==}

  d3-time@2.1.1:
    resolution: {integrity: sha512-/eIQe/eR4kCQwq7yxi7z4c6qEXf2IYGcjoWB5OOQy4Tq9Uv39/947qlDcN2TLkiTzQWzvnsuYPB9TrWaNfipKQ==}

  d3-time@3.1.1:
    resolution: {integrity: sha512-Ze7rjrhMzdeulh0/hjcfFj7XLAHOfowtEMfsoG6DU866HPynQNW7Wfen6hzXcqKTv8XzxvF6Hzr5XD6bMHr2ug==}
    engines: {node: '>=12'}

  delaunator@5.1.0:
    resolution: {integrity: sha512-AGrQ4QSgssa1NGmWmLPqN5NY2KajF5MqxetNEO+o0n3ZwZZeTmt7bBnvzHWrmkZFxGgr4HdyFgelzgi06otLuQ==}

  detect-libc@2.1.2:
    resolution: {integrity: sha512-Btj2BOOO83o3WyH59e8MgXsxEQVcarkUOpEYrubB0urwnN10yQ364rsiByU11nZlqWYZm05i/of7io4mzihBtQ==}
    engines: {node: '>=8'}

  diff@8.0.4:
    resolution: {integrity: sha512-DPi0FmjiSU5EvQV0++GFDOJ9ASQUVFh5kD+OzOnYdi7n3Wpm9hWWGfB/O2blfHcMVTL5WkQXSnRiK9makhrcnw==}
    engines: {node: '>=0.3.1'}

  earcut@3.2.5:
    resolution: {integrity: sha512-JCdBMrEv2uwB6KF3cX8SHsJNuMEY5KGrDxwYhTnLijK0TFLg6MfigJQSHAyrOMYaQk+T7FTSvlqWvW3OQZXCcA==}

  electron-to-chromium@1.5.513:
    resolution: {integrity: sha512-JVZ/CPo464h3W7kSoNzxEa4ddkBcHN+7g7Fb0TggXL/pWBDrAVqs01AH3eYrvUIsRxARl05Y2C42QYVVqFgYvA==}

  embla-carousel-autoplay@8.6.0:
    resolution: {integrity: sha512-OBu5G3nwaSXkZCo1A6LTaFMZ8EpkYbwIaH+bPqdBnDGQ2fh4+NbzjXjs2SktoPNKCtflfVMc75njaDHOYXcrsA==}
    peerDependencies:
      embla-carousel: 8.6.0

  embla-carousel-fade@8.6.0:
    resolution: {integrity: sha512-qaYsx5mwCz72ZrjlsXgs1nKejSrW+UhkbOMwLgfRT7w2LtdEB03nPRI06GHuHv5ac2USvbEiX2/nAHctcDwvpg==}
    peerDependencies:
      embla-carousel: 8.6.0

  embla-carousel@8.6.0:
    resolution: {integrity: sha512-SjWyZBHJPbqxHOzckOfo8lHisEaJWmwd23XppYFYVh10bU66/Pn5tkVkbkCMZVdbUE5eTCI2nD8OyIP4Z+uwkA==}

  enhanced-resolve@5.27.3:
    resolution: {integrity: sha512-2NjfiEb9rnQdwYRribMsOKy+XV7pCs4tMw3Irqmdfw6re4dHxGdTkrbdXH54kdkOy2SOPN191ORPDpWN4K9zQQ==}
    engines: {node: '>=10.13.0'}

  entities@4.5.0:
    resolution: {integrity: sha512-V0hjH4dGPh9Ao5p0MoRY6BVqtwCjhz6vI5LT8AJ55H+4g9/4vbHx1I54fS0XuclLhDHArPQCiMjDxjaL8fPxhw==}
    engines: {node: '>=0.12'}

  es-errors@1.3.0:
    resolution: {integrity: sha512-Zf5H2Kxt2xjTvbJvP2ZWLEICxA6j+hAmMzIlypy4xcBg1vKVnx89Wy0GbS+kf5cwCVFFzdCFh2XSCFNULS6csw==}
    engines: {node: '>= 0.4'}

  es-module-lexer@2.3.2:
    resolution: {integrity: sha512-poHGpORABojJJucnV9KbOavETW8lBVnphkW77ER5/BQ5Fz7oXSoCNek7IH3vR5nRjdsEz926ibFYX8KtLQmdyw==}

  esbuild@0.28.2:
    resolution: {integrity: sha512-HKVLS8dvII+xoKW9kmqxbRKrnWEXfJJr/FZhhJmiqIB0e053QNYFqOBouTMO/k5sID4MvCiUCvv8b9M4h32wIA==}
    engines: {node: '>=18'}
    hasBin: true

  escalade@3.2.0:
    resolution: {integrity: sha512-WUj2qlxaQtO4g6Pq5c29GTcWGDyd8itL8zTlipgECz3JesAiiOKotd8JU6otB3PACgG6xkJUyVhboMS+bje/jA==}
    engines: {node: '>=6'}

  estree-walker@3.0.3:
    resolution: {integrity: sha512-7RUKfXgSMMkzt6ZuXmqapOurLGPPfgj6l9uRZ7lRGolvk0y2yocc35LdcxKC5PQZdn2DMqioAQ2NoWcrTKmm6g==}

  events@3.3.0:
    resolution: {integrity: sha512-mQw+2fkQbALzQ7V0MY0IqdnXNOeTtP4r0lN9z7AAawCXgqea7bDii20AYrIBrFd/Hx0M2Ocz6S111CaFkUcb0Q==}
    engines: {node: '>=0.8.x'}

  expect-type@1.4.0:
    resolution: {integrity: sha512-KfYbmpRm0VbLjEvVa9yGwCi9GI34xvi7A/HXYWQO65CSD2u3MczUJSuwXKFIxlGsgBQizV9q5J9NHj4VG0n+pA==}
    engines: {node: '>=12.0.0'}

  fast-check@4.11.1:
    resolution: {integrity: sha512-Kj5b8mS4aSm19XLX0jMewF+uixh57G8Uw2kE5vhjXETUuJzAQ6r3j3c3intUplKjbw4q8nq9UkBHeSHw4gw5tA==}
    engines: {node: '>=12.17.0'}

  fast-deep-equal@3.1.3:
    resolution: {integrity: sha512-f3qQ9oQy9j2AhBe/H9VC91wLmKBCCU/gDOnKNAYG5hswO7BLKj09Hc5HYNz9cGI++xlpDCIgDaitVs03ATR84Q==}

  fast-png@7.0.1:
    resolution: {integrity: sha512-aD5BELuxRrAPlRhb9V/z1PVMFJy3cUXqIvoxM3IQ+7Rku+T4cbXxWclZ47f1XwhViEl4n30TAN8JmvTJKKc2Dw==}

  fast-uri@3.1.9:
    resolution: {integrity: sha512-hS/0Wt3Ya043oKXs0sIxrMpKQITXhMLIrVAKKXi4gozGC9v7YRWVnXIZzjNPTO02M9BdxLCWqK1yRXgNziVyJQ==}

  fdir@6.5.0:
    resolution: {integrity: sha512-tIbYtZbucOs0BRGqPJkshJUYdL+SDH7dVM8gjy+ERp3WAUjLEFJE+02kanyHtwjWOnwrKYBiwAmM0p4kLJAnXg==}
    engines: {node: '>=12.0.0'}
    peerDependencies:
      picomatch: ^3 || ^4
    peerDependenciesMeta:
      picomatch:
        optional: true

  fflate@0.8.4:
    resolution: {integrity: sha512-31zLjOeUJqsPvFbeH42HtJbWsD1yuoqmx8qkBr34rC7FbWbN8R8wdFydoXLcT2zM+LjOdXZxUQ6e7lcub5vuoQ==}

  fs-extra@11.3.6:
    resolution: {integrity: sha512-w8ZNZr2mKIc7qeNaQ9AVPT1+iFaI+Avd4xudVOvdDJ8VytREi1Ft5Ih7hd9jjehod8vAM5GMsfQ/TpPf4EyoEA==}
    engines: {node: '>=14.14'}

  fsevents@2.3.3:
    resolution: {integrity: sha512-5xoDfX+fL7faATnagmWPpbFtwh/R77WmMMqqHGS65C3vvB0YHrgF+B1YmZ3441tMj5n63k0212XNoJwzlhffQw==}
    engines: {node: ^8.16.0 || ^10.6.0 || >=11.0.0}
    os: [darwin]

  function-bind@1.1.2:
    resolution: {integrity: sha512-7XHNxH7qX9xG5mIwxkhumTox/MIRNcOgDrxWsMt2pAr23WHp6MrRlN7FBSFpCpr+oVO0F744iUgR82nJMfG2SA==}

  gltf-validator@2.0.0-dev.3.10:
    resolution: {integrity: sha512-odJ4k0tRkGXiDGn78yDBg+fBbAIvBnXxh3RwAta0emSxGtyagFE8B4xELB1oYe3S5RD8Ci3uZAsZaascH2LAEQ==}

  graceful-fs@4.2.12:
    resolution: {integrity: sha512-iuyGF2E4oafQfPsRrG2wtY2ILupMhvtdrhzrxB+0VcjsPpSPttpfYdjnGFGsTi5MaJFjI1jOKHPQ6UTbTj9TAw==}

  has-flag@4.0.0:
    resolution: {integrity: sha512-EykJT/Q1KjTWctppgIAgfSO0tKVuZUjhgMr17kqTumMl6Afv3EISleU7qZUzoXDFTAHTDC4NOoG/ZxU3EvlMPQ==}
    engines: {node: '>=8'}

  hasown@2.0.4:
    resolution: {integrity: sha512-T2UbfbBEF32wiepXIsMlTW9+dDYC6wMh/t/vYA4tuOMKqWz/n3vr1NFSxQiyP+zk2mXsoMA/i/7qV6LKut1t1A==}
    engines: {node: '>= 0.4'}

  import-lazy@4.0.0:
    resolution: {integrity: sha512-rKtvo6a868b5Hu3heneU+L4yEQ4jYKLtjpnPeUdK7h0yzXGmyBTypknlkCvHFBqfX9YlorEiMM6Dnq/5atfHkw==}
    engines: {node: '>=8'}

  internmap@1.0.1:
    resolution: {integrity: sha512-lDB5YccMydFBtasVtxnZ3MRBHuaoE8GKsppq+EchKL2U4nK/DmEpPHNH8MZe5HkMtpSiTSOZwfN0tzYjO/lJEw==}

  internmap@2.0.3:
    resolution: {integrity: sha512-5Hh7Y1wQbvY5ooGgPbDaL5iYLAPzMTUrjMulskHLH6wnv/A+1q5rgEaiuqEjB+oxGXIVZs1FF+R/KPN3ZSQYYg==}
    engines: {node: '>=12'}

  iobuffer@6.0.1:
    resolution: {integrity: sha512-SZWYkWNfjIXIBYSDpXDYIgshqtbOPsi4lviawAEceR1Kqk+sHDlcQjWrzNQsii80AyBY0q5c8HCTNjqo74ul+Q==}

  is-core-module@2.19.0:
    resolution: {integrity: sha512-9RFA8t3DI4yJRmG7MC+rbUmT7pRwW+YdIUdHqSmXgsjNdFNRqqWmlZm8iVxqL6SvuGXFK+MUhGZVPa68KUbZHw==}
    engines: {node: '>= 0.4'}

  jest-worker@27.5.1:
    resolution: {integrity: sha512-7vuh85V5cdDofPyxn58nrPjBktZo0u9x1g8WtjQol+jZDaE+fhN+cIvTj11GndBnMnyfrUOG1sZQxCdjKh+DKg==}
    engines: {node: '>= 10.13.0'}

  jju@1.4.0:
    resolution: {integrity: sha512-8wb9Yw966OSxApiCt0K3yNJL8pnNeIv+OEq2YMidz4FKP6nonSRoOXc80iXY4JaN2FC11B9qsNmDsm+ZOfMROA==}

  json-schema-traverse@1.0.0:
    resolution: {integrity: sha512-NM8/P9n3XjXhIZn1lLhkFaACTOURQXjWhV4BA/RnOv8xvgqtqpAX9IO4mRQxSx1Rlo4tqzeqb0sOlruaOy3dug==}

  jsonfile@6.2.1:
    resolution: {integrity: sha512-zwOTdL3rFQ/lRdBnntKVOX6k5cKJwEc1HdilT71BWEu7J41gXIB2MRp+vxduPSwZJPWBxEzv4yH1wYLJGUHX4Q==}

  kdbush@4.1.0:
    resolution: {integrity: sha512-e9vurzrXJQrFX6ckpHP3bvj5l+9CnYzkxDNnNQ1h2QTqdWsUAJgXiKdGNcOa1EY85dU8KbQ+z/FdQdB7P+9yfQ==}

  keyborg@3.498.0:
    resolution: {integrity: sha512-EM963ckIg3nCaqF631tWKfy5+t3Lc5/zQ6bj0zucaZnChzeJbXa69W0cE7j09erYZO7s5/dupxyVqPSL8mdxEQ==}

  lightningcss-android-arm64@1.33.0:
    resolution: {integrity: sha512-gEpRTalKdosp4Bb8qWtc2iOgE5SeIHlpS1up9bFq2wAyYhl1UdTObYiHe98zEM9SQvSoqQZ1IQD0JNpg3Ml5pg==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [android]

  lightningcss-darwin-arm64@1.33.0:
    resolution: {integrity: sha512-Sciaz8eenNTKn9b3t7+xr0ipTp9YxKQY4npwQ3mrRuL0BAVHBLyZxofhaKBAVtzmtRZ/zTyo0/to4B1uWG/Djg==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [darwin]

  lightningcss-darwin-x64@1.33.0:
    resolution: {integrity: sha512-Z5UPAxzrjlWNNyGy6i65cJzzvgJ5D3T6wMvs+gWpY9d7qRhANrxqAp6LhxIgZhWEw18RfJTGcRxjuLIBr+m8XQ==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [darwin]

  lightningcss-freebsd-x64@1.33.0:
    resolution: {integrity: sha512-QQM/Ti/hQajJwCY+RiWuCZ9sdtI/XQk7nDK5vC8kkdwixezOlDgvDx7+RT+QjK6FcFT4MpsuoBnHIo/O3StRRg==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [freebsd]

  lightningcss-linux-arm-gnueabihf@1.33.0:
    resolution: {integrity: sha512-N7FVBe6iS24MlM6R/4RBTxGhQheZGs7tiQ9U32UtF75NzP5Q7xWPRqLBCKxlRQRk3rY1jCIPLzx7WzOhuUIRLQ==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm]
    os: [linux]

  lightningcss-linux-arm64-gnu@1.33.0:
    resolution: {integrity: sha512-j2v/itmy4HlNxlc6voKXYgBqNi0Ng2LShg4z7GufpEgs05P+2suBVyi9I6YHq5uoVFx9ETin3eCEhLVyXGQnKg==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  lightningcss-linux-arm64-musl@1.33.0:
    resolution: {integrity: sha512-yiO5ROMuYQgXbC60yjZU5CYSFZGKXL0HFATXt9mHJn1+zW55oCtMI9NfcVhYLMFDL7gV7oBPon/EmMMGg2OvtQ==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  lightningcss-linux-x64-gnu@1.33.0:
    resolution: {integrity: sha512-ar+Ju7LmcN0Jo4FpL4hpFybwNG9/3A/Br5KW2n2jyODg3MEZXaDYADdemoNS+BDNfMgKvylJLj4S5tyRActuAg==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  lightningcss-linux-x64-musl@1.33.0:
    resolution: {integrity: sha512-RYiYbkokw0trfKqqzfF55lginwEPrD3OJDfTuJzFs1MK6iFnDenaz1fqLLtX4ITG3OktJQXOeTaw1awrBAlZPw==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  lightningcss-win32-arm64-msvc@1.33.0:
    resolution: {integrity: sha512-1K+MPfLSFVpphzpdbfkhlWk6wBrTObBzS2T6db10PNOZgR9GoVsAWzwNyuhUYYbTp23j+4RrncfujZ4uAzXvwA==}
    engines: {node: '>= 12.0.0'}
    cpu: [arm64]
    os: [win32]

  lightningcss-win32-x64-msvc@1.33.0:
    resolution: {integrity: sha512-OlEICDx/Xl0FqSp4bry8zFnCvGpig3Gl4gCquvYwHuqJKEC1+n9NgDniFvqHGmMv1ZkqDJrDqKKSykTDX+ehuA==}
    engines: {node: '>= 12.0.0'}
    cpu: [x64]
    os: [win32]

  lightningcss@1.33.0:
    resolution: {integrity: sha512-WkUDrojuJs0xkgGf2udWxa3yGBRxPtxUkB79i6aCZLRgc7PM8fZe9TosfPDcvEpQZbuFASnHYmRLBLUbmLOIIA==}
    engines: {node: '>= 12.0.0'}

  linkify-it@5.0.4:
    resolution: {integrity: sha512-LQa75vMl41qm+x6IfNJ36KR9eQwd+aKPJXe7CD1o2OWJvcWdSgN82g6uIO9JA4Z0z6jn5OLe70tcWUP/5OaLlg==}

  lodash.debounce@4.0.8:
    resolution: {integrity: sha512-FT1yDzDYEoYWhnSGnpE/4Kj1fLZkDFyqRb7fNt6FdYOSxlUWAtp42Eh6Wb0rGIv/m9Bgo7x4GhQbm5Ys4SG5ow==}

  long@5.3.2:
    resolution: {integrity: sha512-mNAgZ1GmyNhD7AuqnTG3/VQ26o760+ZYBPKjPvugO8+nLbYfX6TVpJPseBvopbdY+qpZ/lKUnmEc1LeZYS3QAA==}

  lru-cache@11.6.2:
    resolution: {integrity: sha512-dc+TJW5SVJQK/tHLKO5WjtqdXQi0VJkBrBHAqC14pcPGlVO1XT5XXv7YhXJfJD+vz6ZLtALz4DHgoj7CfSkLBw==}
    engines: {node: 20 || >=22}

  lunr@2.3.9:
    resolution: {integrity: sha512-zTU3DaZaF3Rt9rhN3uBMGQD3dD2/vFQqnvZCDv4dl5iOzq2IZQqTxu90r4E5J+nP70J3ilqVCrbho2eWaeW8Ow==}

  magic-string@0.30.21:
    resolution: {integrity: sha512-vd2F4YUyEXKGcLHoq+TEyCjxueSeHnFxyyjNp80yg0XV4vUhnDer/lvvlqM/arB5bXQN5K2/3oinyCRyx8T2CQ==}

  markdown-it@14.3.4:
    resolution: {integrity: sha512-vUEFS8bf/dNIJm63whqq0fMbyOBtNkzyaph7AGs3TD5Mv7NHxWNw6FnG7lpHozWUVlG4gHKnZSI9ldUPDaDPHw==}
    hasBin: true

  mdurl@2.1.0:
    resolution: {integrity: sha512-1+HBaOx0zi/dQWht8rNv9MYf9qqpqL/kxI0hXImU6Y547zM6Sni8BQibt7ifgMcYtQg41ao3Ivd6cnSM86inpg==}

  merge-stream@2.0.0:
    resolution: {integrity: sha512-abv/qOcuPfk3URPfDzmZU1LKmuw8kT+0nIHvKrKgFrwifol/doWcdA4ZqsWQ8ENrFKkd67Mfpo/LovbIUsbt3w==}

  mime-db@1.54.0:
    resolution: {integrity: sha512-aU5EJuIN2WDemCcAp2vFBfp/m4EAhWJnUNSSw0ixs7/kXbd6Pg64EmwJkNdFhB8aWt1sH2CTXrLxo/iAGV3oPQ==}
    engines: {node: '>= 0.6'}

  minimatch@10.2.6:
    resolution: {integrity: sha512-vpLQEs+VLCr1nU0BXS07maYoFwlDAH0gngQuuttxIwutDFEMHq2blX+8vpgxDdK3J1PwjCJiep77OitTZ4Ll1A==}
    engines: {node: 18 || 20 || >=22}

  minimatch@11.0.21:
    resolution: {integrity: sha512-MhIDAXkYLC3dd86HJ0tXjjwa1f0KqNG9God8K4clEF1RoSPN2ewMH9qbglXX2r/ik/S1ihBgFUWYVre2jwTpVg==}
    engines: {node: 20 || >=22}

  minimizer-webpack-plugin@5.16.2:
    resolution: {integrity: sha512-qmfj7mgZ5d70MBx5pzX9kFuOo2CKJl5Vsg+deZsVWtnAhNcxCEjhfVIDJlyNotDOcxFVdgaHjhAvjDG1/TuHSQ==}
    engines: {node: '>= 10.13.0'}
    peerDependencies:
      '@minify-html/node': '*'
      '@napi-rs/image': '*'
      '@swc/core': '*'
      '@swc/css': '*'
      '@swc/html': '*'
      clean-css: '*'
      cssnano: '*'
      csso: '*'
      esbuild: '*'
      html-minifier-terser: '*'
      imagemin: '*'
      lightningcss: '*'
      postcss: '*'
      sharp: '*'
      svgo: '*'
      uglify-js: '*'
      webpack: ^5.1.0
    peerDependenciesMeta:
      '@minify-html/node':
        optional: true
      '@napi-rs/image':
        optional: true
      '@swc/core':
        optional: true
      '@swc/css':
        optional: true
      '@swc/html':
        optional: true
      clean-css:
        optional: true
      cssnano:
        optional: true
      csso:
        optional: true
      esbuild:
        optional: true
      html-minifier-terser:
        optional: true
      imagemin:
        optional: true
      lightningcss:
        optional: true
      postcss:
        optional: true
      sharp:
        optional: true
      svgo:
        optional: true
      uglify-js:
        optional: true

  mri@1.2.0:
    resolution: {integrity: sha512-tzzskb3bG8LvYGFF/mDTpq3jpI6Q9wc3LEmBaghu+DdCssd1FakN7Bc0hVNmEyGq1bq3RgfkCb3cmQLpNPOroA==}
    engines: {node: '>=4'}

  mrmime@2.0.1:
    resolution: {integrity: sha512-Y3wQdFg2Va6etvQ5I82yUhGdsKrcYox6p7FfL1LbK2J4V01F9TGlepTIhnK24t7koZibmg82KGglhA1XK5IsLQ==}
    engines: {node: '>=10'}

  nanoid@3.3.20:
    resolution: {integrity: sha512-uKdg2G3GNCKQn9byYOpxbGqrT2fGO5KRt5J/8b3pok8rT6qxGWF6hxMyJiEYtAf+FVyYuD9hRaDqX5uPFYJ4ZQ==}
    engines: {node: ^10 || ^12 || ^13.7 || ^14 || >=15.0.1}
    hasBin: true

  napi-windows-process-start-time@0.1.0:
    resolution: {integrity: sha512-zHxhzKsIFu3elch3eFw69WEUGc79DFhbc3nD/WEOzWL/pFFLZRW13EHnuO0c+0YjncE5uCaS9ICHxOBXkb6vPw==}
    engines: {node: '>=20'}
    cpu: [x64, arm64]
    os: [win32]

  node-releases@2.0.70:
    resolution: {integrity: sha512-y/7KPRPlbPTIQqq+nXYiP3FPcnKP/9jGrMDENgjy72T2S6XhtnSjry0wbQhi7h/CR5BuR5Q4gN7zURnq9BEWIA==}
    engines: {node: '>=18'}

  obug@2.2.1:
    resolution: {integrity: sha512-XrsrhT5sybtKI6wakr2SPOlGZWWYbUXZ7a0jT8/QOeAPau+1X/bSegNe5YR75oJmEZQbKningirmGOEJCIk61Q==}
    engines: {node: '>=12.20.0'}

  occt-import-js@0.0.23:
    resolution: {integrity: sha512-RFfYQXYFX5C1mB1Aywm0ShcUKzXOr/VzTnlzhBSDJOR6YCAPt1HYCzeXWg1vwwjn/cUxwqRNhhtf1dlewoZYCQ==}

  oxlint-tsgolint@7.1.2000:
    resolution: {integrity: sha512-68l34ESlIXFn0JtCinOxbQbGQLBUW26FNXMzyNFjNdpRdHcKGuWF9hbalDC5qaZyc9X1O4Uo3pIQj76GUJIHaA==}
    hasBin: true

  oxlint@1.98.0:
    resolution: {integrity: sha512-k/3NgYWuZy5u6bTZ0vM5Wp3lFF31iu5fiUZ5VCLE6YtwOigHNg9+KNZpVTVpV5uhwloUAcwrbB5D+xpYmJ+aiQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    hasBin: true
    peerDependencies:
      oxlint-tsgolint: '>=7.0.2008'
      vite-plus: '*'
    peerDependenciesMeta:
      oxlint-tsgolint:
        optional: true
      vite-plus:
        optional: true

  package-manager-detector@1.10.0:
    resolution: {integrity: sha512-FlC7wr4YYRfVyk1E3u3qwi7Vh6qVvPowYkHQSDEoSKCN0o0F7w0TzNfJSBb/1rwEQbU3c96Exx/2vMYiCIx+wQ==}

  pako@2.2.0:
    resolution: {integrity: sha512-zJq6RP/5q+TO2OpFV3FHzlPnFjmkb7Nc99a5SNjJE+uu/PkpChs+NIZSSzbBoD+6kjiISXjfYdwj1ZRQ81dz/w==}

  path-parse@1.0.7:
    resolution: {integrity: sha512-LDJzPVEEEPR+y48z93A0Ed0yXb8pAByGWo/k5YYdYgpY2/2EsOsksJrq7lOHxryrVOn1ejG6oAp8ahvOIQD8sw==}

  pathe@2.0.3:
    resolution: {integrity: sha512-WUjGcAqP1gQacoQe+OBJsFA7Ld4DyXuUIjZ5cc75cLHvJ7dtNsTugphxIADwspS+AraAUePCKrSVtPLFj/F88w==}

  picocolors@1.1.1:
    resolution: {integrity: sha512-xceH2snhtb5M9liqDsmEw56le376mTZkEX/jEb/RxNFyegNul7eNslCXP9FDj/Lcu0X8KEyMceP2ntpaHrDEVA==}

  picomatch@4.0.7:
    resolution: {integrity: sha512-qcJu88Q2IWqJsDD529JKMdwGm/dvInW4HvQnRwiH9JtihJvzGOscDtHE3x1pBKeUOTysQ8kVmLnJ2kJu7yhcGA==}
    engines: {node: '>=12'}

  playwright-core@1.66.1:
    resolution: {integrity: sha512-lP5efAl+gYWinAxY57w9Nmrx84KG5xTxwNkMp+wygEFVXHLLjSIoVqRqW0DgJlLcTdr4qOKjyiyMb3tLHxJBAg==}
    engines: {node: '>=20'}
    hasBin: true

  playwright@1.66.1:
    resolution: {integrity: sha512-dc9JMi1mUPTn0lNKkxLZQBFbFV3pU2xJjjCKx6mNi20ipII36WjWGsf+Yh/J7HrL5dxl4QtR3G892K/FLabMPw==}
    engines: {node: '>=20'}
    hasBin: true

  pngjs@7.0.0:
    resolution: {integrity: sha512-LKWqWJRhstyYo9pGvgor/ivk2w94eSjE3RGVuzLGlr3NmD8bf7RcYGze1mNdEHRP6TRP6rMuDHk5t44hnTRyow==}
    engines: {node: '>=14.19.0'}

  postcss@8.5.35:
    resolution: {integrity: sha512-BcO2AITrmcLMT9E6ePMePF2b8zIO3bDQrwcojnCZFncJ0V5cdITS09TOST7mj1wm/lCCMPmwkYUX3kY5zdLifA==}
    engines: {node: ^10 || ^12 || >=14}

  prettier@3.10.3:
    resolution: {integrity: sha512-BTnIlluKDaNehpeqxmLdnGWzqQymkp9A7bk0oPcKBeXaTGreVa0Kc/Wmu/T1baKNCbxvDPBVCaRP4ZGCfL16QA==}
    engines: {node: '>=14'}
    hasBin: true

  property-graph@4.1.0:
    resolution: {integrity: sha512-AvPcP7XECNWy4LGmFQ77k7un4lSKM4eS29PTvW4ck95uYeLxXPWJM7hLuBqK91FaHqCcgJvIUCuNJjjxKE7VKQ==}

  publint@0.3.25:
    resolution: {integrity: sha512-WMMbn/d7JqRlfXQL/JUI4n5skC8cJ5WVr8/wT5mmiYWkUdENkZr1I5rgs2+dQPVRgoJd+JRYtB46MTsuDylw9g==}
    engines: {node: '>=18'}
    hasBin: true

  punycode.js@2.3.1:
    resolution: {integrity: sha512-uxFIHU0YlHYhDQtV4R9J6a52SLx28BCjT+4ieh7IGbgwVJWO+km431c4yRlREUAsAmt/uMjQUyQHNEPf0M39CA==}
    engines: {node: '>=6'}

  pure-rand@8.4.2:
    resolution: {integrity: sha512-vvuOGgcuPJAirlHvuQw1TrOiw7ptaIXXmIbNuiNOY6lNGJJH49PQ1Kj4nd783nPdQhQdicgOjVI2yI/9BD6/Ng==}

  react-dom@19.3.1:
    resolution: {integrity: sha512-Y0bARz53lhEC1NMCASs0/j+faB/zqt3R8hpvg1e8+61ZVJ4UL0UdC4cBbXfZMcIuhrfgeILTLe+ZeBCavQPtKQ==}
    peerDependencies:
      react: ^19.3.1

  react@19.3.1:
    resolution: {integrity: sha512-QNhWdt7nrgVWWQG58QuGsAR3jv3Hbe4mb4vz7w2csnHavciZJgda1CPNaldF6eVxv90ud3jUXpKlHL69gO38yw==}
    engines: {node: '>=0.10.0'}

  require-from-string@2.0.2:
    resolution: {integrity: sha512-Xf0nWe6RseziFMu+Ap9biiUbmplq6S9/p+7w7YXP/JBHhrUDDUhwa+vANyubuqfZWTveU//DYVGsDG7RKL/vEw==}
    engines: {node: '>=0.10.0'}

  resolve@1.22.14:
    resolution: {integrity: sha512-1ZjYvR9sbkiwC5+9QHetqW5HmA2pHRMaoupD01t2HlYnV/vydC2zPwLixhsMieSWVZt0JJRg5LVIk0Ow1D/TrA==}
    engines: {node: '>= 0.4'}
    hasBin: true

  rhino3dm@8.35.0:
    resolution: {integrity: sha512-YcMDgOT7m132Zd/Nw1AAMFkrtpx2SD30V7Mq3P7jfab6ItURXCOdS8dHe+bMGiNQPRJuYEX+Nvos6c9T1xJ6tA==}

  robust-predicates@3.0.3:
    resolution: {integrity: sha512-NS3levdsRIUOmiJ8FZWCP7LG3QpJyrs/TE0Zpf1yvZu8cAJJ6QMW92H1c7kWpdIHo8RvmLxN/o2JXTKHp74lUA==}

  rolldown@1.5.1:
    resolution: {integrity: sha512-KWyt0TfYKmhdnGQk1+fXT2KWrH6bwdBL3hbUk4or2hA5NO3pVaKSY4905CwzntZi1pXIp9tcKNazviqlm0JAwQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    hasBin: true

  rtl-css-js@1.16.1:
    resolution: {integrity: sha512-lRQgou1mu19e+Ya0LsTvKrVJ5TYUbqCVPAiImX3UfLTenarvPUl1QFdvu5Z3PYmHT9RCcwIfbjRQBntExyj3Zg==}

  sade@1.8.1:
    resolution: {integrity: sha512-xal3CZX1Xlo/k4ApwCFrHVACi9fBqJ7V+mwhBsuf/1IOKbBy098Fex+Wa/5QMubw09pSZ/u8EY8PWgevJsXp1A==}
    engines: {node: '>=6'}

  scheduler@0.28.0:
    resolution: {integrity: sha512-juorfCmIkIw8tT+p5BXSm6PJjQF/ycEYmKyzURCIt/RaZIhL+PulbQ9Yu2z1HdOJDdqDTlxA1+xKBmHXJsczAw==}

  schema-utils@4.8.7:
    resolution: {integrity: sha512-TL0+BLZQMYoG5cSl7jn7SnQKYXMZPrffVBvvQHI47awo/mYo708xdEepGvK6LZ+Y1in9lo7EfcrO7R//OQifZQ==}
    engines: {node: '>= 10.13.0'}
    hasBin: true
    peerDependencies:
      webpack: ^5.0.0
    peerDependenciesMeta:
      webpack:
        optional: true

  semver@7.7.4:
    resolution: {integrity: sha512-vFKC2IEtQnVhpT78h1Yp8wzwrf8CM+MzKMHGJZfBtzhZNycRFnXsHk6E5TxIkkMsgNS7mdX3AGB7x2QM2di4lA==}
    engines: {node: '>=10'}
    hasBin: true

  semver@7.8.6:
    resolution: {integrity: sha512-9lpSSU4Mly3mrtruwLs1eLK6+gzbzqeBFwRNjIjE+9LuDpWdYctrQlQ3ej1Ilgi7gknpsTRnPoLP8DpCHqHIJw==}
    engines: {node: '>=10'}
    hasBin: true

  siginfo@2.0.0:
    resolution: {integrity: sha512-ybx0WO1/8bSBLEWXZvEd7gMW3Sn3JFlW3TvX1nREbDLRNQNaeNN8WK0meBwPdAaOI7TtRRRJn/Es1zhrrCHu7g==}

  sirv@3.0.2:
    resolution: {integrity: sha512-2wcC/oGxHis/BoHkkPwldgiPSYcpZK3JU28WoMVv55yHJgcZ8rlXvuG9iZggz+sU1d4bRgIGASwyWqjxu3FM0g==}
    engines: {node: '>=18'}

  source-map-js@1.3.0:
    resolution: {integrity: sha512-pdUVfIWcK0kCgK831ibqkZDcL7I9zljjOu0TQFnA+fiQ6y1CYqYB7RkTOHHO45FGMg5P/Mvk/+4ToQ7gAYAL5Q==}
    engines: {node: '>=6.0.0'}

  source-map-support@0.5.21:
    resolution: {integrity: sha512-uBHU3L3czsIyYXKX88fdrGovxdSCoTGDRZ6SYXtSRxLZUzHg5P/66Ht6uoUlHu9EZod+inXhKo3qQgwXUT/y1w==}

  source-map@0.6.1:
    resolution: {integrity: sha512-UjgapumWlbMhkBgzT7Ykc5YXUT46F0iKu8SGXq0bcwP5dz/h0Plj6enJqjz1Zbq2l5WaqYnrVbwWOWMyF3F47g==}
    engines: {node: '>=0.10.0'}

  sprintf-js@1.0.3:
    resolution: {integrity: sha512-D9cPgkvLlV3t3IzL0D0YLvGA9Ahk4PcvVwUbN0dSGr1aP0Nrt4AEnTUbuGvquEC0mA64Gqt1fzirlRs5ibXx8g==}

  stackback@0.0.2:
    resolution: {integrity: sha512-1XMJE5fQo1jGH6Y/7ebnwPOBEkIEnT4QF32d5R1+VXdXveM0IBMJt8zfaxX1P3QhVwrYe+576+jkANtSS2mBbw==}

  std-env@4.3.0:
    resolution: {integrity: sha512-OtU/EgQ1kIm5KwqQpBC6ZEMXrZRui11w8zgfTWp8cdO9B8OaPsbA8bTHO2P+HNo1VlUTGMVBwPhydu6poeXiag==}

  string-argv@0.3.2:
    resolution: {integrity: sha512-aqD2Q0144Z+/RqG52NeHEkZauTAUWJO8c6yTftGJKO3Tja5tUgIfmIl6kExvhtxSDP7fXB6DvzkfMpCd/F3G+Q==}
    engines: {node: '>=0.6.19'}

  stylis@4.4.0:
    resolution: {integrity: sha512-5Z9ZpRzfuH6l/UAvCPAPUo3665Nk2wLaZU3x+TLHKVzIz33+sbJqbtrYoC3KD4/uVOr2Zp+L0LySezP9OHV9yA==}

  supports-color@8.1.1:
    resolution: {integrity: sha512-MpUEN2OodtUzxvKQl72cUF7RQ5EiHsGvSsVG0ia9c5RbWGL2CI4C7EpPS8UTBIplnlzZiNuV56w+FuNxy3ty2Q==}
    engines: {node: '>=10'}

  supports-preserve-symlinks-flag@1.0.0:
    resolution: {integrity: sha512-ot0WnXS9fgdkgIcePe6RHNk1WA8+muPa6cSjeR3V8K27q9BB1rTE3R1p7Hv0z1ZyAc8s6Vvv8DIyWf681MAt0w==}
    engines: {node: '>= 0.4'}

  tabster@8.9.0:
    resolution: {integrity: sha512-aT02xaxcd/hb9AkWXsJQij/b9ZC0o+g3V3gr8MJkbmaUUcBVyVQlyaAkrxNr3rIM9q2Y8JyjyRl8spk12rdsoQ==}

  tapable@2.3.6:
    resolution: {integrity: sha512-PLvwBVHOkT+I3o03s88ZTNf9xid1+7kS5qGKxIXUsC8iEfpmvRYCzptLiajDcpbS8tVmMUlAFQk9NdgF1UUQWA==}
    engines: {node: '>=6'}

  terser@5.51.4:
    resolution: {integrity: sha512-VPi1CkDvCWLGUVIToctNBG+NdHbSXwOPjHJnQ3pdB0XknaldnI76wSkAFOGxV2ZdkzOP5d6gpQ5c58XvDghRvw==}
    engines: {node: '>=10'}
    hasBin: true

  three@0.187.0:
    resolution: {integrity: sha512-Qiu7R+Cmh8CstZsY1uJOSWnVlfo7ZtNLV7mF8Jltk3LB3AtDu9cRZlcnRKkAk8Y4z6KKw35z7Y7Urd7jWY8etA==}

  tinybench@2.9.0:
    resolution: {integrity: sha512-0+DUvqWMValLmha6lr4kD8iAMK1HzV0/aKnCtWb9v9641TnP/MFb7Pc2bxoxQjTXAErryXVgUOfv2YqNllqGeg==}

  tinyexec@1.5.1:
    resolution: {integrity: sha512-ncVVchJeBcLMSNzA59tp8kx2Z6KYoQxMexzwWxBAA5NctPBN2iJxAlfRAgIGAnnTCevY3MPO0MA2aPE070LYfw==}
    engines: {node: '>=18'}

  tinyglobby@0.2.17:
    resolution: {integrity: sha512-wXR/dYpcqKmfWpEdZjiKJOwCNFndD0DMnrW/cYjVGttEkBfVgcLFHoNrlj47mjOVic9yyNu65alsgF4NQyTa2g==}
    engines: {node: '>=12.0.0'}

  tinyrainbow@3.2.1:
    resolution: {integrity: sha512-r3yUlyWK2Y942xGPwo7OOb0Qsb6/XtFfcyZxbCbvHjhg5BsyjbWwaWIrubnOprzT22aJQo5JgC4ChRlg6AscgA==}
    engines: {node: '>=14.0.0'}

  totalist@3.0.1:
    resolution: {integrity: sha512-sf4i37nQ2LBx4m3wB74y+ubopq6W/dIzXg0FDGjsYnZHVa1Da8FH853wlL2gtUhg+xJXjfk3kUZS3BRoQeoQBQ==}
    engines: {node: '>=6'}

  tslib@2.9.1:
    resolution: {integrity: sha512-a4Ux9VKuIMHsOS7ENbEq6hK2ZGYIT27Rtl0E4eD9KqwxhKiQeMZE/9xb3IdYwWaSOyIBQLExhQgXDTYoiCxnWA==}

  typedoc-plugin-markdown@4.14.1:
    resolution: {integrity: sha512-24XX0oqyBsjBIBNoSH4wbgQkouci/CmgmO1ZBSaVkrcflqXFL2PQ5zFOpkz+Ewow5xQ3q2You+wrcmilNepRKg==}
    engines: {node: '>= 18'}
    peerDependencies:
      typedoc: 0.28.x

  typedoc@0.28.20:
    resolution: {integrity: sha512-uSKqkh8Cr48vllnEy+jdaAgOeR6Y+QCBW7usgUsKj7gJEfR7stw9U/fE49LBnj2tPRKPY0c0EBJSWe9Appmplg==}
    engines: {node: '>= 18', pnpm: '>= 10'}
    hasBin: true
    peerDependencies:
      typescript: 5.0.x || 5.1.x || 5.2.x || 5.3.x || 5.4.x || 5.5.x || 5.6.x || 5.7.x || 5.8.x || 5.9.x || 6.0.x

  typescript@5.6.1-rc:
    resolution: {integrity: sha512-E3b2+1zEFu84jB0YQi9BORDjz9+jGbwwy1Zi3G0LUNw7a7cePUrHMRNy8aPh53nXpkFGVHSxIZo5vKTfYaFiBQ==}
    engines: {node: '>=14.17'}
    hasBin: true

  typescript@6.0.3:
    resolution: {integrity: sha512-y2TvuxSZPDyQakkFRPZHKFm+KKVqIisdg9/CZwm9ftvKXLP8NRWj38/ODjNbr43SsoXqNuAisEf1GdCxqWcdBw==}
    engines: {node: '>=14.17'}
    hasBin: true

  typescript@7.1.2:
    resolution: {integrity: sha512-cdQgy9zeZD9/O33DgeCRmRCC2Krndfwy28I/iE3smiIe94nXIxVHOHTWDa/uVFOXVjsUlc6IWAgtn7cGAVIEog==}
    engines: {node: '>=16.20.0'}
    hasBin: true

  uc.micro@2.1.0:
    resolution: {integrity: sha512-ARDJmphmdvUk6Glw7y9DQ2bFkKBHwQHLi2lsaH6PPmz/Ka9sFOBsBluozhDltWmnv9u/cF6Rt87znRTPV+yp/A==}

  undici-types@6.21.0:
    resolution: {integrity: sha512-iwDZqg0QAGrg9Rav5H4n0M64c3mkR59cJ6wQp+7C4nI0gsmExaedaYLNO44eT4AtBBwjbTiGPMlt2Md0T9H9JQ==}

  universalify@2.0.1:
    resolution: {integrity: sha512-gptHNQghINnc/vTGIk0SOFGFNXw7JVrlRUtConJRlvaw6DuX0wO5Jeko9sWrMBhh+PsYAZ7oXAiOnf/UKogyiw==}
    engines: {node: '>= 10.0.0'}

  update-browserslist-db@1.4.0:
    resolution: {integrity: sha512-WPJuOnjI9FWDct4fB+ej4Mz8opLaw5CDcZ2t44tFZ0vIQVYWzBhWR3mkixuUj/A7+vY4V9+ApOZ2YYLwdgq46w==}
    hasBin: true
    peerDependencies:
      browserslist: '>= 4.21.0'

  use-sync-external-store@1.7.0:
    resolution: {integrity: sha512-6L+EeigHMQhdaIPNIFUKwfWJSwWFQ8gJbJ2DLOs5sDIegTwR9fRxvnM3uciHKjIZhFz+KAv2emhWMRvDmMcY8A==}
    peerDependencies:
      react: ^16.8.0 || ^17.0.0 || ^18.0.0 || ^19.0.0

  usehooks-ts@3.1.1:
    resolution: {integrity: sha512-I4diPp9Cq6ieSUH2wu+fDAVQO43xwtulo+fKEidHUwZPnYImbtkTjzIJYcDcJqxgmX31GVqNFURodvcgHcW0pA==}
    engines: {node: '>=16.15.0'}
    peerDependencies:
      react: ^16.8.0  || ^17 || ^18 || ^19 || ^19.0.0-rc

  validate-npm-package-name@5.0.1:
    resolution: {integrity: sha512-OljLrQ9SQdOUqTaQxqL5dEfZWrXExyyWsozYlAWFawPVNuD83igl7uJD2RTkNMbniIYgt8l81eCJGIdQF7avLQ==}
    engines: {node: ^14.17.0 || ^16.13.0 || >=18.0.0}

  vite@8.4.4:
    resolution: {integrity: sha512-UTXAyqEBRcwJNo562rfFirbxBDHRJg7RbYGBdSDsBp+UyZQqc3aOX39Mi0ga4gPT8T0/9w8lMTaDC/RTaJO+RQ==}
    engines: {node: ^20.19.0 || >=22.12.0}
    hasBin: true
    peerDependencies:
      '@types/node': ^20.19.0 || >=22.12.0
      '@vitejs/devtools': ^0.7.1 || ^0.8.0 || ^0.9.0
      esbuild: ^0.27.0 || ^0.28.0
      jiti: '>=1.21.0'
      less: ^4.0.0
      sass: ^1.70.0
      sass-embedded: ^1.70.0
      stylus: '>=0.54.8'
      sugarss: ^5.0.0
      terser: ^5.16.0
      tsx: ^4.8.1
      yaml: ^2.4.2
    peerDependenciesMeta:
      '@types/node':
        optional: true
      '@vitejs/devtools':
        optional: true
      esbuild:
        optional: true
      jiti:
        optional: true
      less:
        optional: true
      sass:
        optional: true
      sass-embedded:
        optional: true
      stylus:
        optional: true
      sugarss:
        optional: true
      terser:
        optional: true
      tsx:
        optional: true
      yaml:
        optional: true

  vitest@4.1.12:
    resolution: {integrity: sha512-5eWdz2yb3ajxWF3C8C4TjkXl7FGm3n2E/VlazALrQHzK7nYMSGFnCZto0bbPNl77AwkOZVLk0YnBAejUu0NiWA==}
    engines: {node: ^20.0.0 || ^22.0.0 || >=24.0.0}
    hasBin: true
    peerDependencies:
      '@edge-runtime/vm': '*'
      '@opentelemetry/api': ^1.9.0
      '@types/node': ^20.0.0 || ^22.0.0 || >=24.0.0
      '@vitest/browser-playwright': 4.1.12
      '@vitest/browser-preview': 4.1.12
      '@vitest/browser-webdriverio': ^4.1.11
      '@vitest/coverage-istanbul': 4.1.12
      '@vitest/coverage-v8': 4.1.12
      '@vitest/ui': 4.1.12
      happy-dom: '*'
      jsdom: '*'
      vite: ^6.0.0 || ^7.0.0 || ^8.0.0
    peerDependenciesMeta:
      '@edge-runtime/vm':
        optional: true
      '@opentelemetry/api':
        optional: true
      '@types/node':
        optional: true
      '@vitest/browser-playwright':
        optional: true
      '@vitest/browser-preview':
        optional: true
      '@vitest/browser-webdriverio':
        optional: true
      '@vitest/coverage-istanbul':
        optional: true
      '@vitest/coverage-v8':
        optional: true
      '@vitest/ui':
        optional: true
      happy-dom:
        optional: true
      jsdom:
        optional: true

  watchpack@2.8.1:
    resolution: {integrity: sha512-mZ6sbis7A4vftGDR/uoFvAveEMnang//rKk2WB0B34GtXt+p6yMS7lx23s7BozLpFRPlvHoLhjgI6CXns7w5Pg==}
    engines: {node: '>=10.13.0'}

  webpack-sources@3.8.0:
    resolution: {integrity: sha512-b4GEBcvmxmkU8v5be9hcdtEKgV7TvtToOhCR/RZN2yqA5M02lAH00v1f7JzUhhmgcsrXFQXOYIeyHzdhHzItvQ==}
    engines: {node: '>=10.13.0'}

  webpack@5.114.1:
    resolution: {integrity: sha512-4Qn2TjFK4qojchebykPuxbCMuivN1Ohzr7TtjfsnAsILgHoLBEhEXySI5TaHItJwJMpeyzXcMr889+tRVl5TSg==}
    engines: {node: '>=10.13.0'}
    hasBin: true
    peerDependencies:
      webpack-cli: '*'
    peerDependenciesMeta:
      webpack-cli:
        optional: true

  why-is-node-running@2.3.0:
    resolution: {integrity: sha512-hUrmaWBdVDcxvYqnyh09zunKzROWjbZTiNy8dBEjkS7ehEDQibXJ7XvlmtbwuTclUiIyN+CyXQD4Vmko8fNm8w==}
    engines: {node: '>=8'}
    hasBin: true

  ws@8.23.4:
    resolution: {integrity: sha512-fCvBW950sCPQdxt9hnxMvBNfEuoVX+yoX47AfFV1lrNkH2UVa51ek9M44MbNYqJ8yL6akB3JNdzSYGjeDv3DMw==}
    engines: {node: '>=10.0.0'}
    peerDependencies:
      bufferutil: ^4.0.1
      utf-8-validate: '>=5.0.2'
    peerDependenciesMeta:
      bufferutil:
        optional: true
      utf-8-validate:
        optional: true

  yaml@2.9.1:
    resolution: {integrity: sha512-3NxN8+78OdzbT7C/WjGsyfPAtJaN3FNDsWxv7Y7mcDsT/oOmgW8BpyQQFFBnvZE3j9Y2Sdz1ULFLezL7Eb2yFw==}
    engines: {node: '>= 14.6'}
    hasBin: true

snapshots:

  '@andrewbranch/untar.js@1.0.4': {}

  '@arethetypeswrong/core@0.18.5':
    dependencies:
      '@andrewbranch/untar.js': 1.0.4
      '@loaderkit/resolve': 1.0.6
      cjs-module-lexer: 1.4.3
      fflate: 0.8.4
      lru-cache: 11.6.2
      semver: 7.8.6
      typescript: 5.6.1-rc
      validate-npm-package-name: 5.0.1

  '@babel/runtime@7.29.20': {}

  '@babylonjs/addons@9.28.0(@babylonjs/core@9.33.1)':
    dependencies:
      '@babylonjs/core': 9.33.1

  '@babylonjs/core@9.33.1': {}

  '@babylonjs/core@9.37.1': {}

  '@babylonjs/gui-editor@9.28.0(@babylonjs/core@9.33.1)(@babylonjs/gui@9.35.0(@babylonjs/core@9.33.1))(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)':
    dependencies:
      '@babylonjs/core': 9.33.1
      '@babylonjs/gui': 9.35.0(@babylonjs/core@9.33.1)
      '@types/react': 19.3.4
      '@types/react-dom': 19.3.0(@types/react@19.3.4)

  '@babylonjs/gui@9.35.0(@babylonjs/core@9.33.1)':
    dependencies:
      '@babylonjs/core': 9.33.1

  '@babylonjs/inspector@9.35.0(1e6898357d178a5e4a3f3f78371e1a94)':
    dependencies:
      '@babylonjs/addons': 9.28.0(@babylonjs/core@9.33.1)
      '@babylonjs/core': 9.33.1
      '@babylonjs/gui': 9.35.0(@babylonjs/core@9.33.1)
      '@babylonjs/gui-editor': 9.28.0(@babylonjs/core@9.33.1)(@babylonjs/gui@9.35.0(@babylonjs/core@9.33.1))(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)
      '@babylonjs/loaders': 9.33.1(@babylonjs/core@9.33.1)(babylonjs-gltf2interface@9.33.1)
      '@babylonjs/materials': 9.37.1(@babylonjs/core@9.33.1)
      '@babylonjs/node-editor': 9.35.0(@babylonjs/core@9.33.1)(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)
      '@babylonjs/node-geometry-editor': 9.28.0(@babylonjs/core@9.33.1)(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)
      '@babylonjs/node-particle-editor': 9.28.0(@babylonjs/core@9.33.1)
      '@babylonjs/node-render-graph-editor': 9.28.0(@babylonjs/core@9.33.1)(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)
      '@babylonjs/serializers': 9.28.0(@babylonjs/core@9.33.1)(babylonjs-gltf2interface@9.33.1)
      '@fluentui-contrib/react-resize-handle': 0.8.4(@fluentui/react-components@9.75.3(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0))(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui-contrib/react-virtualizer': 1.0.0(@fluentui/react-shared-contexts@9.26.5(@types/react@19.3.4)(react@19.3.1))(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-charts': 9.3.30(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-components': 9.75.3(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-motion-components-preview': 0.15.11(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      react: 19.3.1
      react-dom: 19.3.1(react@19.3.1)
      usehooks-ts: 3.1.1(react@19.3.1)

  '@babylonjs/loaders@9.33.1(@babylonjs/core@9.33.1)(babylonjs-gltf2interface@9.33.1)':
    dependencies:
      '@babylonjs/core': 9.33.1
      babylonjs-gltf2interface: 9.33.1

  '@babylonjs/materials@9.37.1(@babylonjs/core@9.33.1)':
    dependencies:
      '@babylonjs/core': 9.33.1

  '@babylonjs/node-editor@9.35.0(@babylonjs/core@9.33.1)(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)':
    dependencies:
      '@babylonjs/core': 9.33.1
      '@types/react': 19.3.4
      '@types/react-dom': 19.3.0(@types/react@19.3.4)

  '@babylonjs/node-geometry-editor@9.28.0(@babylonjs/core@9.33.1)(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)':
    dependencies:
      '@babylonjs/core': 9.33.1
      '@types/react': 19.3.4
      '@types/react-dom': 19.3.0(@types/react@19.3.4)

  '@babylonjs/node-particle-editor@9.28.0(@babylonjs/core@9.33.1)':
    dependencies:
      '@babylonjs/core': 9.33.1

  '@babylonjs/node-render-graph-editor@9.28.0(@babylonjs/core@9.33.1)(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)':
    dependencies:
      '@babylonjs/core': 9.33.1
      '@types/react': 19.3.4
      '@types/react-dom': 19.3.0(@types/react@19.3.4)

  '@babylonjs/serializers@9.28.0(@babylonjs/core@9.33.1)(babylonjs-gltf2interface@9.33.1)':
    dependencies:
      '@babylonjs/core': 9.33.1
      babylonjs-gltf2interface: 9.33.1

  '@blazediff/core@1.9.1': {}

  '@braidai/lang@1.1.2': {}

  '@emotion/hash@0.9.2': {}

  '@esbuild/aix-ppc64@0.28.2':
    optional: true

  '@esbuild/android-arm64@0.28.2':
    optional: true

  '@esbuild/android-arm@0.28.2':
    optional: true

  '@esbuild/android-x64@0.28.2':
    optional: true

  '@esbuild/darwin-arm64@0.28.2':
    optional: true

  '@esbuild/darwin-x64@0.28.2':
    optional: true

  '@esbuild/freebsd-arm64@0.28.2':
    optional: true

  '@esbuild/freebsd-x64@0.28.2':
    optional: true

  '@esbuild/linux-arm64@0.28.2':
    optional: true

  '@esbuild/linux-arm@0.28.2':
    optional: true

  '@esbuild/linux-ia32@0.28.2':
    optional: true

  '@esbuild/linux-loong64@0.28.2':
    optional: true

  '@esbuild/linux-mips64el@0.28.2':
    optional: true

  '@esbuild/linux-ppc64@0.28.2':
    optional: true

  '@esbuild/linux-riscv64@0.28.2':
    optional: true

  '@esbuild/linux-s390x@0.28.2':
    optional: true

  '@esbuild/linux-x64@0.28.2':
    optional: true

  '@esbuild/netbsd-arm64@0.28.2':
    optional: true

  '@esbuild/netbsd-x64@0.28.2':
    optional: true

  '@esbuild/openbsd-arm64@0.28.2':
    optional: true

  '@esbuild/openbsd-x64@0.28.2':
    optional: true

  '@esbuild/openharmony-arm64@0.28.2':
    optional: true

  '@esbuild/sunos-x64@0.28.2':
    optional: true

  '@esbuild/win32-arm64@0.28.2':
    optional: true

  '@esbuild/win32-ia32@0.28.2':
    optional: true

  '@esbuild/win32-x64@0.28.2':
    optional: true

  '@floating-ui/core@1.8.1':
    dependencies:
      '@floating-ui/utils': 0.2.13

  '@floating-ui/devtools@0.2.3(@floating-ui/dom@1.8.1)':
    dependencies:
      '@floating-ui/dom': 1.8.1

  '@floating-ui/dom@1.8.1':
    dependencies:
      '@floating-ui/core': 1.8.1
      '@floating-ui/utils': 0.2.13

  '@floating-ui/utils@0.2.13': {}

  '@fluentui-contrib/react-resize-handle@0.8.4(@fluentui/react-components@9.75.3(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0))(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)':
    dependencies:
      '@fluentui/react-components': 9.75.3(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@swc/helpers': 0.5.24
      '@types/react': 19.3.4
      '@types/react-dom': 19.3.0(@types/react@19.3.4)
      react: 19.3.1
      react-dom: 19.3.1(react@19.3.1)

  '@fluentui-contrib/react-virtualizer@1.0.0(@fluentui/react-shared-contexts@9.26.5(@types/react@19.3.4)(react@19.3.1))(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)':
    dependencies:
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      '@types/react': 19.3.4
      '@types/react-dom': 19.3.0(@types/react@19.3.4)
      react: 19.3.1
      react-dom: 19.3.1(react@19.3.1)

  '@fluentui/chart-utilities@1.1.41':
    dependencies:
      '@fluentui/set-version': 8.2.24
      tslib: 2.9.1

  '@fluentui/keyboard-keys@9.0.10':
    dependencies:
      '@swc/helpers': 0.5.24

  '@fluentui/priority-overflow@9.4.4':
    dependencies:
      '@swc/helpers': 0.5.24

  '@fluentui/react-accordion@9.12.6(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion': 9.16.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion-components-preview': 0.15.11(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - scheduler

  '@fluentui/react-alert@9.0.2-beta.1(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-avatar': 9.11.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-button': 9.11.4(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-aria@9.17.17(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-avatar@9.11.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-badge': 9.5.9(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-popover': 9.14.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-tooltip': 9.10.9(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-badge@9.5.9(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-breadcrumb@9.4.9(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-button': 9.11.4(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-button@9.11.4(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-card@9.7.5(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-text': 9.6.22(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-carousel@9.9.17(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-button': 9.11.4(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-tooltip': 9.10.9(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      embla-carousel: 8.6.0
      embla-carousel-autoplay: 8.6.0(embla-carousel@8.6.0)
      embla-carousel-fade: 8.6.0(embla-carousel@8.6.0)
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-charts@9.3.30(@types/react-dom@19.3.0(@types/react@19.3.4))(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/chart-utilities': 1.1.41
      '@fluentui/react-button': 9.11.4(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-overflow': 9.9.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-popover': 9.14.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-tooltip': 9.10.9(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      '@types/d3-array': 3.2.2
      '@types/d3-axis': 3.0.6
      '@types/d3-color': 3.1.3
      '@types/d3-format': 3.0.4
      '@types/d3-hierarchy': 3.1.7
      '@types/d3-sankey': 0.12.5
      '@types/d3-scale': 4.0.9
      '@types/d3-selection': 3.0.14
      '@types/d3-shape': 3.2.0
      '@types/d3-time': 3.0.4
      '@types/d3-time-format': 3.0.4
      '@types/react': 19.3.4
      '@types/react-dom': 19.3.0(@types/react@19.3.4)
      d3-array: 3.2.5
      d3-axis: 3.0.1
      d3-color: 3.1.1
      d3-format: 3.1.3
      d3-hierarchy: 3.1.3
      d3-sankey: 0.12.3
      d3-scale: 4.0.3
      d3-selection: 3.0.1
      d3-shape: 3.2.1
      d3-time: 3.1.1
      d3-time-format: 3.0.0
      react: 19.3.1
      react-dom: 19.3.1(react@19.3.1)
    transitivePeerDependencies:
      - scheduler

  '@fluentui/react-checkbox@9.6.7(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-label': 9.4.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-color-picker@9.3.4(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - scheduler

  '@fluentui/react-combobox@9.17.10(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-portal': 9.8.18(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-positioning': 9.23.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
      react-dom: 19.3.1(react@19.3.1)
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - scheduler

  '@fluentui/react-components@9.75.3(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-accordion': 9.12.6(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-alert': 9.0.2-beta.1(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-avatar': 9.11.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-badge': 9.5.9(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-breadcrumb': 9.4.9(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-button': 9.11.4(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-card': 9.7.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-carousel': 9.9.17(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-checkbox': 9.6.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-color-picker': 9.3.4(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-combobox': 9.17.10(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-dialog': 9.18.7(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-divider': 9.7.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-drawer': 9.13.6(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-image': 9.4.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-infobutton': 9.0.1-beta.1(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-infolabel': 9.4.29(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-input': 9.8.10(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-label': 9.4.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-link': 9.8.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-list': 9.7.1(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-menu': 9.25.10(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-message-bar': 9.7.10(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion': 9.16.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-nav': 9.4.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-overflow': 9.9.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-persona': 9.7.13(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-popover': 9.14.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-portal': 9.8.18(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-positioning': 9.23.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-progress': 9.5.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-provider': 9.22.24(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-radio': 9.6.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-rating': 9.4.9(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-search': 9.4.10(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-select': 9.5.9(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-skeleton': 9.7.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-slider': 9.6.9(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-spinbutton': 9.6.9(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-spinner': 9.8.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-swatch-picker': 9.6.4(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-switch': 9.7.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-table': 9.20.0(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-tabs': 9.12.7(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tag-picker': 9.11.0(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-tags': 9.9.10(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-teaching-popover': 9.7.10(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-text': 9.6.22(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-textarea': 9.7.9(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-toast': 9.8.6(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-toolbar': 9.8.8(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-tooltip': 9.10.9(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-tree': 9.17.2(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-virtualizer': 9.0.0-alpha.116(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-context-selector@9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
      scheduler: 0.28.0
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-dialog@9.18.7(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion': 9.16.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion-components-preview': 0.15.11(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-portal': 9.8.18(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-divider@9.7.7(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-drawer@9.13.6(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-dialog': 9.18.7(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion': 9.16.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion-components-preview': 0.15.11(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-portal': 9.8.18(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-field@9.5.7(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-label': 9.4.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-icons@2.0.347(react@19.3.1)':
    dependencies:
      '@griffel/react': 1.7.8(react@19.3.1)
      react: 19.3.1
      tslib: 2.9.1

  '@fluentui/react-image@9.4.7(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-infobutton@9.0.1-beta.1(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-label': 9.4.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-popover': 9.14.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-infolabel@9.4.29(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-label': 9.4.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-popover': 9.14.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-input@9.8.10(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-jsx-runtime@9.4.8(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-label@9.4.7(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-link@9.8.7(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-list@9.7.1(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-checkbox': 9.6.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - scheduler

  '@fluentui/react-menu@9.25.10(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion': 9.16.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion-components-preview': 0.15.11(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-portal': 9.8.18(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-positioning': 9.23.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-message-bar@9.7.10(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-button': 9.11.4(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-link': 9.8.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion': 9.16.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion-components-preview': 0.15.11(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-motion-components-preview@0.15.11(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-motion': 9.16.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-motion@9.16.6(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-nav@9.4.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-button': 9.11.4(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-divider': 9.7.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-drawer': 9.13.6(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion': 9.16.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion-components-preview': 0.15.11(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-tooltip': 9.10.9(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-overflow@9.9.6(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/priority-overflow': 9.4.4
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-persona@9.7.13(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-avatar': 9.11.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-badge': 9.5.9(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-popover@9.14.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion': 9.16.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion-components-preview': 0.15.11(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-portal': 9.8.18(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-positioning': 9.23.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-portal@9.8.18(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)':
    dependencies:
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
      react-dom: 19.3.1(react@19.3.1)
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-positioning@9.23.5(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@floating-ui/devtools': 0.2.3(@floating-ui/dom@1.8.1)
      '@floating-ui/dom': 1.8.1
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
      use-sync-external-store: 1.7.0(react@19.3.1)
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-progress@9.5.8(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion': 9.16.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-provider@9.22.24(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/core': 1.21.4
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-radio@9.6.8(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-label': 9.4.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-rating@9.4.9(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-search@9.4.10(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-input': 9.8.10(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-select@9.5.9(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-shared-contexts@9.26.5(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-theme': 9.2.3
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-skeleton@9.7.8(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-slider@9.6.9(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-spinbutton@9.6.9(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-spinner@9.8.8(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-label': 9.4.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-swatch-picker@9.6.4(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - scheduler

  '@fluentui/react-switch@9.7.8(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-label': 9.4.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-table@9.20.0(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-avatar': 9.11.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-checkbox': 9.6.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-radio': 9.6.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-tabs@9.12.7(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - scheduler

  '@fluentui/react-tabster@9.26.20(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      keyborg: 3.498.0
      react: 19.3.1
      tabster: 8.9.0
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-tag-picker@9.11.0(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-combobox': 9.17.10(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-portal': 9.8.18(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-positioning': 9.23.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tags': 9.9.10(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
      react-dom: 19.3.1(react@19.3.1)
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - scheduler

  '@fluentui/react-tags@9.9.10(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-avatar': 9.11.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-teaching-popover@9.7.10(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-button': 9.11.4(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-popover': 9.14.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
      use-sync-external-store: 1.7.0(react@19.3.1)
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom
      - scheduler

  '@fluentui/react-text@9.6.22(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-textarea@9.7.9(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/react-field': 9.5.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-theme@9.2.3':
    dependencies:
      '@fluentui/tokens': 1.0.0-alpha.25
      '@swc/helpers': 0.5.24

  '@fluentui/react-toast@9.8.6(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-aria': 9.17.17(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion': 9.16.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion-components-preview': 0.15.11(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-portal': 9.8.18(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom

  '@fluentui/react-toolbar@9.8.8(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/react-button': 9.11.4(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-divider': 9.7.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - scheduler

  '@fluentui/react-tooltip@9.10.9(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-portal': 9.8.18(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)
      '@fluentui/react-positioning': 9.23.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - react-dom

  '@fluentui/react-tree@9.17.2(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-avatar': 9.11.11(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-button': 9.11.4(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-checkbox': 9.6.7(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-context-selector': 9.2.22(@types/react@19.3.4)(react@19.3.1)(scheduler@0.28.0)
      '@fluentui/react-icons': 2.0.347(react@19.3.1)
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion': 9.16.6(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-motion-components-preview': 0.15.11(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-radio': 9.6.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-tabster': 9.26.20(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-theme': 9.2.3
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
      react-dom: 19.3.1(react@19.3.1)
    optionalDependencies:
      '@types/react': 19.3.4
    transitivePeerDependencies:
      - scheduler

  '@fluentui/react-utilities@9.27.1(@types/react@19.3.4)(react@19.3.1)':
    dependencies:
      '@fluentui/keyboard-keys': 9.0.10
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/react-virtualizer@9.0.0-alpha.116(@types/react@19.3.4)(react-dom@19.3.1(react@19.3.1))(react@19.3.1)':
    dependencies:
      '@fluentui/react-jsx-runtime': 9.4.8(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-shared-contexts': 9.26.5(@types/react@19.3.4)(react@19.3.1)
      '@fluentui/react-utilities': 9.27.1(@types/react@19.3.4)(react@19.3.1)
      '@griffel/react': 1.7.8(react@19.3.1)
      '@swc/helpers': 0.5.24
      react: 19.3.1
      react-dom: 19.3.1(react@19.3.1)
    optionalDependencies:
      '@types/react': 19.3.4

  '@fluentui/set-version@8.2.24':
    dependencies:
      tslib: 2.9.1

  '@fluentui/tokens@1.0.0-alpha.25':
    dependencies:
      '@swc/helpers': 0.5.24

  '@gerrit0/mini-shiki@3.23.0':
    dependencies:
      '@shikijs/engine-oniguruma': 3.23.0
      '@shikijs/langs': 3.23.0
      '@shikijs/themes': 3.23.0
      '@shikijs/types': 3.23.0
      '@shikijs/vscode-textmate': 10.1.0

  '@gltf-transform/core@4.5.1':
    dependencies:
      property-graph: 4.1.0

  '@griffel/core@1.21.4':
    dependencies:
      '@emotion/hash': 0.9.2
      '@griffel/style-types': 1.4.3
      csstype: 3.2.4
      rtl-css-js: 1.16.1
      stylis: 4.4.0
      tslib: 2.9.1

  '@griffel/react@1.7.8(react@19.3.1)':
    dependencies:
      '@griffel/core': 1.21.4
      react: 19.3.1
      tslib: 2.9.1

  '@griffel/style-types@1.4.3':
    dependencies:
      csstype: 3.2.4

  '@isaacs/nonrecursive-glob-match@1.1.9': {}

  '@jridgewell/gen-mapping@0.3.13':
    dependencies:
      '@jridgewell/sourcemap-codec': 1.6.0
      '@jridgewell/trace-mapping': 0.3.31

  '@jridgewell/resolve-uri@3.1.3': {}

  '@jridgewell/source-map@0.3.11':
    dependencies:
      '@jridgewell/gen-mapping': 0.3.13
      '@jridgewell/trace-mapping': 0.3.31

  '@jridgewell/sourcemap-codec@1.6.0': {}

  '@jridgewell/trace-mapping@0.3.31':
    dependencies:
      '@jridgewell/resolve-uri': 3.1.3
      '@jridgewell/sourcemap-codec': 1.6.0

  '@kninnug/constrainautor@4.1.0':
    dependencies:
      robust-predicates: 3.0.3

  '@loaderkit/resolve@1.0.6':
    dependencies:
      '@braidai/lang': 1.1.2

  '@microsoft/api-extractor-model@7.33.18(@types/node@20.19.43)':
    dependencies:
      '@microsoft/tsdoc': 0.17.1
      '@microsoft/tsdoc-config': 0.18.3
      '@rushstack/node-core-library': 5.25.4(@types/node@20.19.43)
    transitivePeerDependencies:
      - '@types/node'

  '@microsoft/api-extractor@7.61.0(@types/node@20.19.43)':
    dependencies:
      '@microsoft/api-extractor-model': 7.33.18(@types/node@20.19.43)
      '@microsoft/tsdoc': 0.17.1
      '@microsoft/tsdoc-config': 0.18.3
      '@rushstack/node-core-library': 5.25.4(@types/node@20.19.43)
      '@rushstack/rig-package': 0.7.4
      '@rushstack/terminal': 0.24.10(@types/node@20.19.43)
      '@rushstack/ts-command-line': 5.3.20(@types/node@20.19.43)
      diff: 8.0.4
      minimatch: 11.0.21
      resolve: 1.22.14
      semver: 7.7.4
      source-map: 0.6.1
      typescript: 6.0.3
    transitivePeerDependencies:
      - '@types/node'

  '@microsoft/tsdoc-config@0.18.3':
    dependencies:
      '@microsoft/tsdoc': 0.17.1
      ajv: 8.18.0
      jju: 1.4.0
      resolve: 1.22.14

  '@microsoft/tsdoc@0.17.1': {}

  '@oxc-project/types@0.163.0': {}

  '@oxlint-tsgolint/darwin-arm64@7.1.2000':
    optional: true

  '@oxlint-tsgolint/darwin-x64@7.1.2000':
    optional: true

  '@oxlint-tsgolint/linux-arm64@7.1.2000':
    optional: true

  '@oxlint-tsgolint/linux-x64@7.1.2000':
    optional: true

  '@oxlint-tsgolint/win32-arm64@7.1.2000':
    optional: true

  '@oxlint-tsgolint/win32-x64@7.1.2000':
    optional: true

  '@oxlint/binding-android-arm-eabi@1.98.0':
    optional: true

  '@oxlint/binding-android-arm64@1.98.0':
    optional: true

  '@oxlint/binding-darwin-arm64@1.98.0':
    optional: true

  '@oxlint/binding-darwin-x64@1.98.0':
    optional: true

  '@oxlint/binding-freebsd-x64@1.98.0':
    optional: true

  '@oxlint/binding-linux-arm-gnueabihf@1.98.0':
    optional: true

  '@oxlint/binding-linux-arm-musleabihf@1.98.0':
    optional: true

  '@oxlint/binding-linux-arm64-gnu@1.98.0':
    optional: true

  '@oxlint/binding-linux-arm64-musl@1.98.0':
    optional: true

  '@oxlint/binding-linux-ppc64-gnu@1.98.0':
    optional: true

  '@oxlint/binding-linux-riscv64-gnu@1.98.0':
    optional: true

  '@oxlint/binding-linux-riscv64-musl@1.98.0':
    optional: true

  '@oxlint/binding-linux-s390x-gnu@1.98.0':
    optional: true

  '@oxlint/binding-linux-x64-gnu@1.98.0':
    optional: true

  '@oxlint/binding-linux-x64-musl@1.98.0':
    optional: true

  '@oxlint/binding-openharmony-arm64@1.98.0':
    optional: true

  '@oxlint/binding-win32-arm64-msvc@1.98.0':
    optional: true

  '@oxlint/binding-win32-ia32-msvc@1.98.0':
    optional: true

  '@oxlint/binding-win32-x64-msvc@1.98.0':
    optional: true

  '@polka/url@1.0.0-next.29': {}

  '@publint/pack@0.1.7':
    dependencies:
      tinyexec: 1.5.1

  '@rolldown/binding-android-arm-eabi@1.5.1':
    optional: true

  '@rolldown/binding-android-arm64@1.5.1':
    optional: true

  '@rolldown/binding-darwin-arm64@1.5.1':
    optional: true

  '@rolldown/binding-darwin-x64@1.5.1':
    optional: true

  '@rolldown/binding-freebsd-x64@1.5.1':
    optional: true

  '@rolldown/binding-linux-arm-gnueabihf@1.5.1':
    optional: true

  '@rolldown/binding-linux-arm64-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-arm64-musl@1.5.1':
    optional: true

  '@rolldown/binding-linux-ppc64-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-s390x-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-x64-gnu@1.5.1':
    optional: true

  '@rolldown/binding-linux-x64-musl@1.5.1':
    optional: true

  '@rolldown/binding-openharmony-arm64@1.5.1':
    optional: true

  '@rolldown/binding-wasm32-wasi@1.5.1':
    dependencies:
      '@oxc-project/types': 0.163.0
    optional: true

  '@rolldown/binding-win32-arm64-msvc@1.5.1':
    optional: true

  '@rolldown/binding-win32-x64-msvc@1.5.1':
    optional: true

  '@rolldown/pluginutils@1.1.2': {}

  '@rushstack/node-core-library@5.25.4(@types/node@20.19.43)':
    dependencies:
      ajv: 8.20.0
      ajv-draft-04: 1.0.0(ajv@8.20.0)
      ajv-formats: 3.0.1
      fs-extra: 11.3.6
      import-lazy: 4.0.0
      jju: 1.4.0
      resolve: 1.22.14
      semver: 7.7.4
    optionalDependencies:
      '@types/node': 20.19.43

  '@rushstack/problem-matcher@0.2.1(@types/node@20.19.43)':
    optionalDependencies:
      '@types/node': 20.19.43

  '@rushstack/rig-package@0.7.4':
    dependencies:
      jju: 1.4.0
      resolve: 1.22.14

  '@rushstack/terminal@0.24.10(@types/node@20.19.43)':
    dependencies:
      '@rushstack/node-core-library': 5.25.4(@types/node@20.19.43)
      '@rushstack/problem-matcher': 0.2.1(@types/node@20.19.43)
      supports-color: 8.1.1
    optionalDependencies:
      '@types/node': 20.19.43

  '@rushstack/ts-command-line@5.3.20(@types/node@20.19.43)':
    dependencies:
      '@rushstack/terminal': 0.24.10(@types/node@20.19.43)
      '@types/argparse': 1.0.38
      argparse: 1.0.10
      string-argv: 0.3.2
    transitivePeerDependencies:
      - '@types/node'

  '@shikijs/engine-oniguruma@3.23.0':
    dependencies:
      '@shikijs/types': 3.23.0
      '@shikijs/vscode-textmate': 10.1.0

  '@shikijs/langs@3.23.0':
    dependencies:
      '@shikijs/types': 3.23.0

  '@shikijs/themes@3.23.0':
    dependencies:
      '@shikijs/types': 3.23.0

  '@shikijs/types@3.23.0':
    dependencies:
      '@shikijs/vscode-textmate': 10.1.0
      '@types/hast': 3.0.5

  '@shikijs/vscode-textmate@10.1.0': {}

  '@standard-schema/spec@1.1.0': {}

  '@swc/helpers@0.5.24': {}

  '@types/argparse@1.0.38': {}

  '@types/chai@5.2.3':
    dependencies:
      '@types/deep-eql': 4.0.2
      assertion-error: 2.0.1

  '@types/d3-array@3.2.2': {}

  '@types/d3-axis@3.0.6':
    dependencies:
      '@types/d3-selection': 3.0.14

  '@types/d3-color@3.1.3': {}

  '@types/d3-format@3.0.4': {}

  '@types/d3-hierarchy@3.1.7': {}

  '@types/d3-path@1.0.11': {}

  '@types/d3-path@3.1.1': {}

  '@types/d3-sankey@0.12.5':
    dependencies:
      '@types/d3-shape': 1.3.12

  '@types/d3-scale@4.0.9':
    dependencies:
      '@types/d3-time': 3.0.4

  '@types/d3-selection@3.0.14': {}

  '@types/d3-shape@1.3.12':
    dependencies:
      '@types/d3-path': 1.0.11

  '@types/d3-shape@3.2.0':
    dependencies:
      '@types/d3-path': 3.1.1

  '@types/d3-time-format@3.0.4': {}

  '@types/d3-time@3.0.4': {}

  '@types/deep-eql@4.0.2': {}

  '@types/earcut@3.0.0': {}

  '@types/estree@1.0.11': {}

  '@types/hast@3.0.5':
    dependencies:
      '@types/unist': 3.0.3

  '@types/json-schema@7.0.15': {}

  '@types/node@20.19.43':
    dependencies:
      undici-types: 6.21.0

  '@types/pako@2.0.4': {}

  '@types/react-dom@19.3.0(@types/react@19.3.4)':
    dependencies:
      '@types/react': 19.3.4

  '@types/react@19.3.4':
    dependencies:
      csstype: 3.2.4

  '@types/unist@3.0.3': {}

  '@typescript/typescript-aix-ppc64@7.1.2':
    optional: true

  '@typescript/typescript-android-arm64@7.1.2':
    optional: true

  '@typescript/typescript-darwin-arm64@7.1.2':
    optional: true

  '@typescript/typescript-darwin-x64@7.1.2':
    optional: true

  '@typescript/typescript-freebsd-arm64@7.1.2':
    optional: true

  '@typescript/typescript-freebsd-x64@7.1.2':
    optional: true

  '@typescript/typescript-linux-arm64@7.1.2':
    optional: true

  '@typescript/typescript-linux-arm@7.1.2':
    optional: true

  '@typescript/typescript-linux-loong64@7.1.2':
    optional: true

  '@typescript/typescript-linux-mips64el@7.1.2':
    optional: true

  '@typescript/typescript-linux-ppc64@7.1.2':
    optional: true

  '@typescript/typescript-linux-riscv64@7.1.2':
    optional: true

  '@typescript/typescript-linux-s390x@7.1.2':
    optional: true

  '@typescript/typescript-linux-x64@7.1.2':
    optional: true

  '@typescript/typescript-netbsd-arm64@7.1.2':
    optional: true

  '@typescript/typescript-netbsd-x64@7.1.2':
    optional: true

  '@typescript/typescript-openbsd-arm64@7.1.2':
    optional: true

  '@typescript/typescript-openbsd-x64@7.1.2':
    optional: true

  '@typescript/typescript-sunos-x64@7.1.2':
    optional: true

  '@typescript/typescript-win32-arm64@7.1.2':
    optional: true

  '@typescript/typescript-win32-x64@7.1.2':
    optional: true

  '@vitest/browser-playwright@4.1.12(playwright@1.66.1)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1))(vitest@4.1.12)':
    dependencies:
      '@vitest/browser': 4.1.12(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1))(vitest@4.1.12)
      '@vitest/mocker': 4.1.12(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1))
      playwright: 1.66.1
      tinyrainbow: 3.2.1
      vitest: 4.1.12(@types/node@20.19.43)(@vitest/browser-playwright@4.1.12)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1))
    transitivePeerDependencies:
      - bufferutil
      - msw
      - utf-8-validate
      - vite

  '@vitest/browser@4.1.12(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1))(vitest@4.1.12)':
    dependencies:
      '@blazediff/core': 1.9.1
      '@vitest/mocker': 4.1.12(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1))
      '@vitest/utils': 4.1.12
      magic-string: 0.30.21
      pngjs: 7.0.0
      sirv: 3.0.2
      tinyrainbow: 3.2.1
      vitest: 4.1.12(@types/node@20.19.43)(@vitest/browser-playwright@4.1.12)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1))
      ws: 8.23.4
    transitivePeerDependencies:
      - bufferutil
      - msw
      - utf-8-validate
      - vite

  '@vitest/expect@4.1.12':
    dependencies:
      '@standard-schema/spec': 1.1.0
      '@types/chai': 5.2.3
      '@vitest/spy': 4.1.12
      '@vitest/utils': 4.1.12
      chai: 6.3.0
      tinyrainbow: 3.2.1

  '@vitest/mocker@4.1.12(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1))':
    dependencies:
      '@vitest/spy': 4.1.12
      estree-walker: 3.0.3
      magic-string: 0.30.21
    optionalDependencies:
      vite: 8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1)

  '@vitest/pretty-format@4.1.12':
    dependencies:
      tinyrainbow: 3.2.1

  '@vitest/runner@4.1.12':
    dependencies:
      '@vitest/utils': 4.1.12
      pathe: 2.0.3

  '@vitest/snapshot@4.1.12':
    dependencies:
      '@vitest/pretty-format': 4.1.12
      '@vitest/utils': 4.1.12
      magic-string: 0.30.21
      pathe: 2.0.3

  '@vitest/spy@4.1.12': {}

  '@vitest/utils@4.1.12':
    dependencies:
      '@vitest/pretty-format': 4.1.12
      convert-source-map: 2.0.0
      tinyrainbow: 3.2.1

  '@webassemblyjs/ast@1.14.1':
    dependencies:
      '@webassemblyjs/helper-numbers': 1.13.2
      '@webassemblyjs/helper-wasm-bytecode': 1.13.2

  '@webassemblyjs/floating-point-hex-parser@1.13.2': {}

  '@webassemblyjs/helper-api-error@1.13.2': {}

  '@webassemblyjs/helper-buffer@1.14.1': {}

  '@webassemblyjs/helper-numbers@1.13.2':
    dependencies:
      '@webassemblyjs/floating-point-hex-parser': 1.13.2
      '@webassemblyjs/helper-api-error': 1.13.2
      '@xtuc/long': 4.2.2

  '@webassemblyjs/helper-wasm-bytecode@1.13.2': {}

  '@webassemblyjs/helper-wasm-section@1.14.1':
    dependencies:
      '@webassemblyjs/ast': 1.14.1
      '@webassemblyjs/helper-buffer': 1.14.1
      '@webassemblyjs/helper-wasm-bytecode': 1.13.2
      '@webassemblyjs/wasm-gen': 1.14.1

  '@webassemblyjs/ieee754@1.13.2':
    dependencies:
      '@xtuc/ieee754': 1.2.0

  '@webassemblyjs/leb128@1.13.2':
    dependencies:
      '@xtuc/long': 4.2.2

  '@webassemblyjs/utf8@1.13.2': {}

  '@webassemblyjs/wasm-edit@1.14.1':
    dependencies:
      '@webassemblyjs/ast': 1.14.1
      '@webassemblyjs/helper-buffer': 1.14.1
      '@webassemblyjs/helper-wasm-bytecode': 1.13.2
      '@webassemblyjs/helper-wasm-section': 1.14.1
      '@webassemblyjs/wasm-gen': 1.14.1
      '@webassemblyjs/wasm-opt': 1.14.1
      '@webassemblyjs/wasm-parser': 1.14.1
      '@webassemblyjs/wast-printer': 1.14.1

  '@webassemblyjs/wasm-gen@1.14.1':
    dependencies:
      '@webassemblyjs/ast': 1.14.1
      '@webassemblyjs/helper-wasm-bytecode': 1.13.2
      '@webassemblyjs/ieee754': 1.13.2
      '@webassemblyjs/leb128': 1.13.2
      '@webassemblyjs/utf8': 1.13.2

  '@webassemblyjs/wasm-opt@1.14.1':
    dependencies:
      '@webassemblyjs/ast': 1.14.1
      '@webassemblyjs/helper-buffer': 1.14.1
      '@webassemblyjs/wasm-gen': 1.14.1
      '@webassemblyjs/wasm-parser': 1.14.1

  '@webassemblyjs/wasm-parser@1.14.1':
    dependencies:
      '@webassemblyjs/ast': 1.14.1
      '@webassemblyjs/helper-api-error': 1.13.2
      '@webassemblyjs/helper-wasm-bytecode': 1.13.2
      '@webassemblyjs/ieee754': 1.13.2
      '@webassemblyjs/leb128': 1.13.2
      '@webassemblyjs/utf8': 1.13.2

  '@webassemblyjs/wast-printer@1.14.1':
    dependencies:
      '@webassemblyjs/ast': 1.14.1
      '@xtuc/long': 4.2.2

  '@xtuc/ieee754@1.2.0': {}

  '@xtuc/long@4.2.2': {}

  acorn@8.19.2: {}

  ajv-draft-04@1.0.0(ajv@8.20.0):
    optionalDependencies:
      ajv: 8.20.0

  ajv-formats@3.0.1:
    dependencies:
      ajv: 8.20.0

  ajv-keywords@5.1.0(ajv@8.20.0):
    dependencies:
      ajv: 8.20.0
      fast-deep-equal: 3.1.3

  ajv@8.18.0:
    dependencies:
      fast-deep-equal: 3.1.3
      fast-uri: 3.1.9
      json-schema-traverse: 1.0.0
      require-from-string: 2.0.2

  ajv@8.20.0:
    dependencies:
      fast-deep-equal: 3.1.3
      fast-uri: 3.1.9
      json-schema-traverse: 1.0.0
      require-from-string: 2.0.2

  argparse@1.0.10:
    dependencies:
      sprintf-js: 1.0.3

  argparse@2.0.1: {}

  assemblyscript@0.28.20:
    dependencies:
      binaryen: 131.0.0-nightly.20260721
      long: 5.3.2

  assertion-error@2.0.1: {}

  babylonjs-gltf2interface@9.33.1: {}

  babylonjs@9.35.0: {}

  balanced-match@4.0.4: {}

  baseline-browser-mapping@2.11.45: {}

  binaryen@131.0.0-nightly.20260721: {}

  brace-expansion@5.1.6:
    dependencies:
      balanced-match: 4.0.4

  browserslist@4.29.6:
    dependencies:
      baseline-browser-mapping: 2.11.45
      caniuse-lite: 1.0.30001835
      electron-to-chromium: 1.5.513
      node-releases: 2.0.70
      update-browserslist-db: 1.4.0(browserslist@4.29.6)

  buffer-from@1.1.2: {}

  caniuse-lite@1.0.30001835: {}

  chai@6.3.0: {}

  chrome-trace-event@1.0.4: {}

  cjs-module-lexer@1.4.3: {}

  commander@2.20.3: {}

  convert-source-map@2.0.0: {}

  csstype@3.2.4: {}

  d3-array@2.12.1:
    dependencies:
      internmap: 1.0.1

  d3-array@3.2.5:
    dependencies:
      internmap: 2.0.3

  d3-axis@3.0.1: {}

  d3-color@3.1.1: {}

  d3-format@3.1.3: {}

  d3-hierarchy@3.1.3: {}

  d3-interpolate@3.0.2:
    dependencies:
      d3-color: 3.1.1

  d3-path@1.0.9: {}

  d3-path@3.1.1: {}

  d3-sankey@0.12.3:
    dependencies:
      d3-array: 2.12.1
      d3-shape: 1.3.7

  d3-scale@4.0.3:
    dependencies:
      d3-array: 3.2.5
      d3-format: 3.1.3
      d3-interpolate: 3.0.2
      d3-time: 3.1.1
      d3-time-format: 3.0.0

  d3-selection@3.0.1: {}

  d3-shape@1.3.7:
    dependencies:
      d3-path: 1.0.9

  d3-shape@3.2.1:
    dependencies:
      d3-path: 3.1.1

  d3-time-format@3.0.0:
    dependencies:
      d3-time: 2.1.1

  d3-time@2.1.1:
    dependencies:
      d3-array: 2.12.1

  d3-time@3.1.1:
    dependencies:
      d3-array: 3.2.5

  delaunator@5.1.0:
    dependencies:
      robust-predicates: 3.0.3

  detect-libc@2.1.2: {}

  diff@8.0.4: {}

  earcut@3.2.5: {}

  electron-to-chromium@1.5.513: {}

  embla-carousel-autoplay@8.6.0(embla-carousel@8.6.0):
    dependencies:
      embla-carousel: 8.6.0

  embla-carousel-fade@8.6.0(embla-carousel@8.6.0):
    dependencies:
      embla-carousel: 8.6.0

  embla-carousel@8.6.0: {}

  enhanced-resolve@5.27.3:
    dependencies:
      graceful-fs: 4.2.12
      tapable: 2.3.6

  entities@4.5.0: {}

  es-errors@1.3.0: {}

  es-module-lexer@2.3.2: {}

  esbuild@0.28.2:
    optionalDependencies:
      '@esbuild/aix-ppc64': 0.28.2
      '@esbuild/android-arm': 0.28.2
      '@esbuild/android-arm64': 0.28.2
      '@esbuild/android-x64': 0.28.2
      '@esbuild/darwin-arm64': 0.28.2
      '@esbuild/darwin-x64': 0.28.2
      '@esbuild/freebsd-arm64': 0.28.2
      '@esbuild/freebsd-x64': 0.28.2
      '@esbuild/linux-arm': 0.28.2
      '@esbuild/linux-arm64': 0.28.2
      '@esbuild/linux-ia32': 0.28.2
      '@esbuild/linux-loong64': 0.28.2
      '@esbuild/linux-mips64el': 0.28.2
      '@esbuild/linux-ppc64': 0.28.2
      '@esbuild/linux-riscv64': 0.28.2
      '@esbuild/linux-s390x': 0.28.2
      '@esbuild/linux-x64': 0.28.2
      '@esbuild/netbsd-arm64': 0.28.2
      '@esbuild/netbsd-x64': 0.28.2
      '@esbuild/openbsd-arm64': 0.28.2
      '@esbuild/openbsd-x64': 0.28.2
      '@esbuild/openharmony-arm64': 0.28.2
      '@esbuild/sunos-x64': 0.28.2
      '@esbuild/win32-arm64': 0.28.2
      '@esbuild/win32-ia32': 0.28.2
      '@esbuild/win32-x64': 0.28.2

  escalade@3.2.0: {}

  estree-walker@3.0.3:
    dependencies:
      '@types/estree': 1.0.11

  events@3.3.0: {}

  expect-type@1.4.0: {}

  fast-check@4.11.1:
    dependencies:
      pure-rand: 8.4.2

  fast-deep-equal@3.1.3: {}

  fast-png@7.0.1:
    dependencies:
      '@types/pako': 2.0.4
      iobuffer: 6.0.1
      pako: 2.2.0

  fast-uri@3.1.9: {}

  fdir@6.5.0(picomatch@4.0.7):
    optionalDependencies:
      picomatch: 4.0.7

  fflate@0.8.4: {}

  fs-extra@11.3.6:
    dependencies:
      graceful-fs: 4.2.12
      jsonfile: 6.2.1
      universalify: 2.0.1

  fsevents@2.3.3:
    optional: true

  function-bind@1.1.2: {}

  gltf-validator@2.0.0-dev.3.10: {}

  graceful-fs@4.2.12: {}

  has-flag@4.0.0: {}

  hasown@2.0.4:
    dependencies:
      function-bind: 1.1.2

  import-lazy@4.0.0: {}

  internmap@1.0.1: {}

  internmap@2.0.3: {}

  iobuffer@6.0.1: {}

  is-core-module@2.19.0:
    dependencies:
      hasown: 2.0.4

  jest-worker@27.5.1:
    dependencies:
      '@types/node': 20.19.43
      merge-stream: 2.0.0
      supports-color: 8.1.1

  jju@1.4.0: {}

  json-schema-traverse@1.0.0: {}

  jsonfile@6.2.1:
    dependencies:
      universalify: 2.0.1
    optionalDependencies:
      graceful-fs: 4.2.12

  kdbush@4.1.0: {}

  keyborg@3.498.0: {}

  lightningcss-android-arm64@1.33.0:
    optional: true

  lightningcss-darwin-arm64@1.33.0:
    optional: true

  lightningcss-darwin-x64@1.33.0:
    optional: true

  lightningcss-freebsd-x64@1.33.0:
    optional: true

  lightningcss-linux-arm-gnueabihf@1.33.0:
    optional: true

  lightningcss-linux-arm64-gnu@1.33.0:
    optional: true

  lightningcss-linux-arm64-musl@1.33.0:
    optional: true

  lightningcss-linux-x64-gnu@1.33.0:
    optional: true

  lightningcss-linux-x64-musl@1.33.0:
    optional: true

  lightningcss-win32-arm64-msvc@1.33.0:
    optional: true

  lightningcss-win32-x64-msvc@1.33.0:
    optional: true

  lightningcss@1.33.0:
    dependencies:
      detect-libc: 2.1.2
    optionalDependencies:
      lightningcss-android-arm64: 1.33.0
      lightningcss-darwin-arm64: 1.33.0
      lightningcss-darwin-x64: 1.33.0
      lightningcss-freebsd-x64: 1.33.0
      lightningcss-linux-arm-gnueabihf: 1.33.0
      lightningcss-linux-arm64-gnu: 1.33.0
      lightningcss-linux-arm64-musl: 1.33.0
      lightningcss-linux-x64-gnu: 1.33.0
      lightningcss-linux-x64-musl: 1.33.0
      lightningcss-win32-arm64-msvc: 1.33.0
      lightningcss-win32-x64-msvc: 1.33.0

  linkify-it@5.0.4:
    dependencies:
      uc.micro: 2.1.0

  lodash.debounce@4.0.8: {}

  long@5.3.2: {}

  lru-cache@11.6.2: {}

  lunr@2.3.9: {}

  magic-string@0.30.21:
    dependencies:
      '@jridgewell/sourcemap-codec': 1.6.0

  markdown-it@14.3.4:
    dependencies:
      argparse: 2.0.1
      entities: 4.5.0
      linkify-it: 5.0.4
      mdurl: 2.1.0
      punycode.js: 2.3.1
      uc.micro: 2.1.0

  mdurl@2.1.0: {}

  merge-stream@2.0.0: {}

  mime-db@1.54.0: {}

  minimatch@10.2.6:
    dependencies:
      brace-expansion: 5.1.6

  minimatch@11.0.21:
    dependencies:
      '@isaacs/nonrecursive-glob-match': 1.1.9
      brace-expansion: 5.1.6

  minimizer-webpack-plugin@5.16.2(esbuild@0.28.2)(lightningcss@1.33.0)(postcss@8.5.35)(webpack@5.114.1(esbuild@0.28.2)(lightningcss@1.33.0)(postcss@8.5.35)):
    dependencies:
      jest-worker: 27.5.1
      schema-utils: 4.8.7(webpack@5.114.1(esbuild@0.28.2)(lightningcss@1.33.0)(postcss@8.5.35))
      terser: 5.51.4
      webpack: 5.114.1(esbuild@0.28.2)(lightningcss@1.33.0)(postcss@8.5.35)
    optionalDependencies:
      esbuild: 0.28.2
      lightningcss: 1.33.0
      postcss: 8.5.35

  mri@1.2.0: {}

  mrmime@2.0.1: {}

  nanoid@3.3.20: {}

  napi-windows-process-start-time@0.1.0:
    optional: true

  node-releases@2.0.70: {}

  obug@2.2.1: {}

  occt-import-js@0.0.23: {}

  oxlint-tsgolint@7.1.2000:
    optionalDependencies:
      '@oxlint-tsgolint/darwin-arm64': 7.1.2000
      '@oxlint-tsgolint/darwin-x64': 7.1.2000
      '@oxlint-tsgolint/linux-arm64': 7.1.2000
      '@oxlint-tsgolint/linux-x64': 7.1.2000
      '@oxlint-tsgolint/win32-arm64': 7.1.2000
      '@oxlint-tsgolint/win32-x64': 7.1.2000

  oxlint@1.98.0(oxlint-tsgolint@7.1.2000):
    optionalDependencies:
      '@oxlint/binding-android-arm-eabi': 1.98.0
      '@oxlint/binding-android-arm64': 1.98.0
      '@oxlint/binding-darwin-arm64': 1.98.0
      '@oxlint/binding-darwin-x64': 1.98.0
      '@oxlint/binding-freebsd-x64': 1.98.0
      '@oxlint/binding-linux-arm-gnueabihf': 1.98.0
      '@oxlint/binding-linux-arm-musleabihf': 1.98.0
      '@oxlint/binding-linux-arm64-gnu': 1.98.0
      '@oxlint/binding-linux-arm64-musl': 1.98.0
      '@oxlint/binding-linux-ppc64-gnu': 1.98.0
      '@oxlint/binding-linux-riscv64-gnu': 1.98.0
      '@oxlint/binding-linux-riscv64-musl': 1.98.0
      '@oxlint/binding-linux-s390x-gnu': 1.98.0
      '@oxlint/binding-linux-x64-gnu': 1.98.0
      '@oxlint/binding-linux-x64-musl': 1.98.0
      '@oxlint/binding-openharmony-arm64': 1.98.0
      '@oxlint/binding-win32-arm64-msvc': 1.98.0
      '@oxlint/binding-win32-ia32-msvc': 1.98.0
      '@oxlint/binding-win32-x64-msvc': 1.98.0
      oxlint-tsgolint: 7.1.2000

  package-manager-detector@1.10.0: {}

  pako@2.2.0: {}

  path-parse@1.0.7: {}

  pathe@2.0.3: {}

  picocolors@1.1.1: {}

  picomatch@4.0.7: {}

  playwright-core@1.66.1: {}

  playwright@1.66.1:
    dependencies:
      playwright-core: 1.66.1

  pngjs@7.0.0: {}

  postcss@8.5.35:
    dependencies:
      nanoid: 3.3.20
      picocolors: 1.1.1
      source-map-js: 1.3.0

  prettier@3.10.3: {}

  property-graph@4.1.0: {}

  publint@0.3.25:
    dependencies:
      '@publint/pack': 0.1.7
      package-manager-detector: 1.10.0
      picocolors: 1.1.1
      sade: 1.8.1

  punycode.js@2.3.1: {}

  pure-rand@8.4.2: {}

  react-dom@19.3.1(react@19.3.1):
    dependencies:
      react: 19.3.1
      scheduler: 0.28.0

  react@19.3.1: {}

  require-from-string@2.0.2: {}

  resolve@1.22.14:
    dependencies:
      es-errors: 1.3.0
      is-core-module: 2.19.0
      path-parse: 1.0.7
      supports-preserve-symlinks-flag: 1.0.0

  rhino3dm@8.35.0: {}

  robust-predicates@3.0.3: {}

  rolldown@1.5.1:
    dependencies:
      '@oxc-project/types': 0.163.0
      '@rolldown/pluginutils': 1.1.2
    optionalDependencies:
      '@rolldown/binding-android-arm-eabi': 1.5.1
      '@rolldown/binding-android-arm64': 1.5.1
      '@rolldown/binding-darwin-arm64': 1.5.1
      '@rolldown/binding-darwin-x64': 1.5.1
      '@rolldown/binding-freebsd-x64': 1.5.1
      '@rolldown/binding-linux-arm-gnueabihf': 1.5.1
      '@rolldown/binding-linux-arm64-gnu': 1.5.1
      '@rolldown/binding-linux-arm64-musl': 1.5.1
      '@rolldown/binding-linux-ppc64-gnu': 1.5.1
      '@rolldown/binding-linux-s390x-gnu': 1.5.1
      '@rolldown/binding-linux-x64-gnu': 1.5.1
      '@rolldown/binding-linux-x64-musl': 1.5.1
      '@rolldown/binding-openharmony-arm64': 1.5.1
      '@rolldown/binding-wasm32-wasi': 1.5.1
      '@rolldown/binding-win32-arm64-msvc': 1.5.1
      '@rolldown/binding-win32-x64-msvc': 1.5.1

  rtl-css-js@1.16.1:
    dependencies:
      '@babel/runtime': 7.29.20

  sade@1.8.1:
    dependencies:
      mri: 1.2.0

  scheduler@0.28.0: {}

  schema-utils@4.8.7(webpack@5.114.1(esbuild@0.28.2)(lightningcss@1.33.0)(postcss@8.5.35)):
    dependencies:
      '@types/json-schema': 7.0.15
      ajv: 8.20.0
      ajv-formats: 3.0.1
      ajv-keywords: 5.1.0(ajv@8.20.0)
    optionalDependencies:
      webpack: 5.114.1(esbuild@0.28.2)(lightningcss@1.33.0)(postcss@8.5.35)

  semver@7.7.4: {}

  semver@7.8.6: {}

  siginfo@2.0.0: {}

  sirv@3.0.2:
    dependencies:
      '@polka/url': 1.0.0-next.29
      mrmime: 2.0.1
      totalist: 3.0.1

  source-map-js@1.3.0: {}

  source-map-support@0.5.21:
    dependencies:
      buffer-from: 1.1.2
      source-map: 0.6.1

  source-map@0.6.1: {}

  sprintf-js@1.0.3: {}

  stackback@0.0.2: {}

  std-env@4.3.0: {}

  string-argv@0.3.2: {}

  stylis@4.4.0: {}

  supports-color@8.1.1:
    dependencies:
      has-flag: 4.0.0

  supports-preserve-symlinks-flag@1.0.0: {}

  tabster@8.9.0:
    dependencies:
      keyborg: 3.498.0
      tslib: 2.9.1

  tapable@2.3.6: {}

  terser@5.51.4:
    dependencies:
      '@jridgewell/source-map': 0.3.11
      acorn: 8.19.2
      commander: 2.20.3
      source-map-support: 0.5.21

  three@0.187.0: {}

  tinybench@2.9.0: {}

  tinyexec@1.5.1: {}

  tinyglobby@0.2.17:
    dependencies:
      fdir: 6.5.0(picomatch@4.0.7)
      picomatch: 4.0.7

  tinyrainbow@3.2.1: {}

  totalist@3.0.1: {}

  tslib@2.9.1: {}

  typedoc-plugin-markdown@4.14.1(typedoc@0.28.20(typescript@6.0.3)):
    dependencies:
      typedoc: 0.28.20(typescript@6.0.3)

  typedoc@0.28.20(typescript@6.0.3):
    dependencies:
      '@gerrit0/mini-shiki': 3.23.0
      lunr: 2.3.9
      markdown-it: 14.3.4
      minimatch: 10.2.6
      typescript: 6.0.3
      yaml: 2.9.1

  typescript@5.6.1-rc: {}

  typescript@6.0.3: {}

  typescript@7.1.2:
    optionalDependencies:
      '@typescript/typescript-aix-ppc64': 7.1.2
      '@typescript/typescript-android-arm64': 7.1.2
      '@typescript/typescript-darwin-arm64': 7.1.2
      '@typescript/typescript-darwin-x64': 7.1.2
      '@typescript/typescript-freebsd-arm64': 7.1.2
      '@typescript/typescript-freebsd-x64': 7.1.2
      '@typescript/typescript-linux-arm': 7.1.2
      '@typescript/typescript-linux-arm64': 7.1.2
      '@typescript/typescript-linux-loong64': 7.1.2
      '@typescript/typescript-linux-mips64el': 7.1.2
      '@typescript/typescript-linux-ppc64': 7.1.2
      '@typescript/typescript-linux-riscv64': 7.1.2
      '@typescript/typescript-linux-s390x': 7.1.2
      '@typescript/typescript-linux-x64': 7.1.2
      '@typescript/typescript-netbsd-arm64': 7.1.2
      '@typescript/typescript-netbsd-x64': 7.1.2
      '@typescript/typescript-openbsd-arm64': 7.1.2
      '@typescript/typescript-openbsd-x64': 7.1.2
      '@typescript/typescript-sunos-x64': 7.1.2
      '@typescript/typescript-win32-arm64': 7.1.2
      '@typescript/typescript-win32-x64': 7.1.2

  uc.micro@2.1.0: {}

  undici-types@6.21.0: {}

  universalify@2.0.1: {}

  update-browserslist-db@1.4.0(browserslist@4.29.6):
    dependencies:
      browserslist: 4.29.6
      escalade: 3.2.0
      picocolors: 1.1.1

  use-sync-external-store@1.7.0(react@19.3.1):
    dependencies:
      react: 19.3.1

  usehooks-ts@3.1.1(react@19.3.1):
    dependencies:
      lodash.debounce: 4.0.8
      react: 19.3.1

  validate-npm-package-name@5.0.1: {}

  vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1):
    dependencies:
      lightningcss: 1.33.0
      picomatch: 4.0.7
      postcss: 8.5.35
      rolldown: 1.5.1
      tinyglobby: 0.2.17
    optionalDependencies:
      '@types/node': 20.19.43
      esbuild: 0.28.2
      fsevents: 2.3.3
      napi-windows-process-start-time: 0.1.0
      terser: 5.51.4
      yaml: 2.9.1

  vitest@4.1.12(@types/node@20.19.43)(@vitest/browser-playwright@4.1.12)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1)):
    dependencies:
      '@vitest/expect': 4.1.12
      '@vitest/mocker': 4.1.12(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1))
      '@vitest/pretty-format': 4.1.12
      '@vitest/runner': 4.1.12
      '@vitest/snapshot': 4.1.12
      '@vitest/spy': 4.1.12
      '@vitest/utils': 4.1.12
      es-module-lexer: 2.3.2
      expect-type: 1.4.0
      magic-string: 0.30.21
      obug: 2.2.1
      pathe: 2.0.3
      picomatch: 4.0.7
      std-env: 4.3.0
      tinybench: 2.9.0
      tinyexec: 1.5.1
      tinyglobby: 0.2.17
      tinyrainbow: 3.2.1
      vite: 8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1)
      why-is-node-running: 2.3.0
    optionalDependencies:
      '@types/node': 20.19.43
      '@vitest/browser-playwright': 4.1.12(playwright@1.66.1)(vite@8.4.4(@types/node@20.19.43)(esbuild@0.28.2)(terser@5.51.4)(yaml@2.9.1))(vitest@4.1.12)
    transitivePeerDependencies:
      - msw

  watchpack@2.8.1:
    dependencies:
      graceful-fs: 4.2.12

  webpack-sources@3.8.0: {}

  webpack@5.114.1(esbuild@0.28.2)(lightningcss@1.33.0)(postcss@8.5.35):
    dependencies:
      '@types/estree': 1.0.11
      '@types/json-schema': 7.0.15
      '@webassemblyjs/ast': 1.14.1
      '@webassemblyjs/wasm-edit': 1.14.1
      '@webassemblyjs/wasm-parser': 1.14.1
      browserslist: 4.29.6
      chrome-trace-event: 1.0.4
      enhanced-resolve: 5.27.3
      events: 3.3.0
      graceful-fs: 4.2.12
      mime-db: 1.54.0
      minimizer-webpack-plugin: 5.16.2(esbuild@0.28.2)(lightningcss@1.33.0)(postcss@8.5.35)(webpack@5.114.1(esbuild@0.28.2)(lightningcss@1.33.0)(postcss@8.5.35))
      schema-utils: 4.8.7(webpack@5.114.1(esbuild@0.28.2)(lightningcss@1.33.0)(postcss@8.5.35))
      tapable: 2.3.6
      watchpack: 2.8.1
      webpack-sources: 3.8.0
    transitivePeerDependencies:
      - '@minify-html/node'
      - '@napi-rs/image'
      - '@swc/core'
      - '@swc/css'
      - '@swc/html'
      - clean-css
      - cssnano
      - csso
      - esbuild
      - html-minifier-terser
      - imagemin
      - lightningcss
      - postcss
      - sharp
      - svgo
      - uglify-js

  why-is-node-running@2.3.0:
    dependencies:
      siginfo: 2.0.0
      stackback: 0.0.2

  ws@8.23.4: {}

  yaml@2.9.1: {}
