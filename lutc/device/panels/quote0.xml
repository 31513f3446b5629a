<?xml version="1.0" encoding="UTF-8"?>
<!-- From uc8251d_minimal.c of MindReset/dot_open_platform.
     No rating was found: the maxima are the driver's levels, and 0 to 50 °C is assumed. -->
<panel id="quote0" title="MindReset Quote/0, 2.66 inch"
       chip="uc8251d" width="152" height="296" colors="bw"
       gate-scan="descending" source-scan="descending"
       names="Quote/0, uc8251d_minimal">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="15" max="15"/>
  <rail name="vsl" default="-15" max="-15"/>
  <rail name="vcom" default="-0.1"/>
  <register code="00" default="c3"/>
  <setup>
    <send command="06" data="17 17 17"/>
    <send command="60" data="22"/>
    <send command="03" data="10"/>
  </setup>
</panel>
