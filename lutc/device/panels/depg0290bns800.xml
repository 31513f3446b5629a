<?xml version="1.0" encoding="UTF-8"?>
<!-- Microtips MT-DEPG0290BNS800F6 user manual 1.0, sections 6.3 and 13.2. It asks for 22 V on the
     gates; the chip stops at 20. -->
<panel id="depg0290bns800" title="DKE DEPG0290BNS800, 2.9 inch" chip="ssd1680" width="128" height="296"
       colors="bw" first-source="8" gate-scan="ascending"
       names="DEPG0290BS, DEPG0290BN, MT-DEPG0290BNS800F6, GxEPD2_290_BS, ThinkInk_290_Mono_BN"
       marks="cable FPC-7519">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15.5"/>
  <rail name="vsl" default="-15" max="-15.5"/>
  <rail name="gate" default="20" max="23"/>
  <current update-ma="3" sleep-ua="1"/>
</panel>
