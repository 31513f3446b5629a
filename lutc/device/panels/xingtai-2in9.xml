<?xml version="1.0" encoding="UTF-8"?>
<!-- Xingtai's specification. It names no chip (inferred from its commands) and rates no rail, so
     the maxima are the only levels it lists. -->
<panel id="xingtai-2in9" title="Xingtai 2.9 inch" chip="ssd1675a" width="128" height="296" colors="bw">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="gate" default="19"/>
  <current update-ma="2.5" sleep-ua="0.6"/>
</panel>
