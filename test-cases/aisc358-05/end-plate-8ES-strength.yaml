source: AISC 358-05, 6.9.2 and 6.10; values model-computed in a separate calculation
base: examples/aisc358-05/8ES.yaml
cases:
  - name: The example, with continuity plates and the plate ending within s
    quantities:
      {Sh: 14.375, Mf: 19410, Vu: 128.51, Ffu: 742.12, bpEff: 11, s: 3.8891, Yp: 384.28, sc: 4.6462, Yc: 494.63,
       dbReq: 1.0777, Tbolt: 92.765, phiRbolt: 124.8, tpReq: 1.0589, tcfReq: 0.93336, phiRbolts: 530.14,
       phiRbearingEndPlate: 1538.4, phiRbearingColumn: 1724.3, phiRflange: 1030.2, phiRyield: 620.63,
       phiRbuckling: 1089.1, phiRcrippling: 710.57, h1: 32.028, h2: 28.527, h3: 23.782, h4: 20.282, hst: 7.25,
       YcUnstiffened: 314.01, Fsu: 121.49}
    verdict: pass
    tolerance: 0.0005
  - name: A plate that runs past s, with a long inner pitch
    set: {endPlate: {de: 4.5, pfi: 4.5}}
    quantities: {Yp: 371.4, Yc: 444.22, hst: 10, phiRbearingEndPlate: 1809.8}
    tolerance: 0.0005
  - name: No continuity plates
    set: {continuityPlates: none}
    quantities: {Yc: 314.01, tcfReq: 1.1714}
    tolerance: 0.0001
  - name: Small bolts bear in full between rows
    set: {bolts.diameter: 1}
    quantities: {phiRbearingEndPlate: 1393.6, phiRbearingColumn: 1471.4}
    tolerance: 0.0005
  - name: Large bolts tear out between all rows
    set: {bolts.diameter: 1.75}
    quantities: {phiRbearingEndPlate: 1380.5, phiRbearingColumn: 1803.8}
    tolerance: 0.0005
  - name: At a roof the outermost row is a row spacing higher
    set: {column.storyAbove: none, column.extension: 8}
    checks: {column.flange-bending: manual}
    quantities: {phiRbearingColumn: 1603.6}
    tolerance: 0.0005
  - name: Rows 2 2/3 diameters apart
    set: {bolts.diameter: 1.5, endPlate.pb: 4}
    checks: {bolt.row-spacing: pass}
    ratios: {bolt.row-spacing: 1}
  - name: Closer rows
    set: {bolts.diameter: 1.5, endPlate.pb: 3.95}
    checks: {bolt.row-spacing: fail}
  - name: Just under three diameters, the finding says that three are preferred
    set: {bolts.diameter: 1.25, endPlate.pb: 3.7}
    checks: {bolt.row-spacing: pass}
    messages: {bolt.row-spacing: are preferred}
  - name: At three diameters it does not
    set: {bolts.diameter: 1.25, endPlate.pb: 3.75}
    checks: {bolt.row-spacing: pass}
    omits: {bolt.row-spacing: are preferred}
