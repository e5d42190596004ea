<?xml version="1.0" encoding="UTF-8"?>

<!-- Built from grid6.toml by tools/build_networks.py. Positions and street names: (c) OpenStreetMap contributors, ODbL. -->

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-465.00,-61.00,280.00,591.00" origBoundary="-465.00,-61.00,280.00,591.00" projParameter="!"/>

    <edge id=":Duquesne_6th_0" function="internal">
        <lane id=":Duquesne_6th_0_0" index="0" speed="6.30" length="9.04" shape="-222.45,236.51 -224.90,235.94 -226.87,236.32 -228.36,237.66 -229.39,239.95"/>
    </edge>
    <edge id=":Duquesne_6th_1" function="internal">
        <lane id=":Duquesne_6th_1_0" index="0" speed="11.18" length="20.92" shape="-222.45,236.51 -241.97,229.08"/>
        <lane id=":Duquesne_6th_1_1" index="1" speed="11.18" length="20.92" shape="-221.28,233.53 -240.87,226.08"/>
    </edge>
    <edge id=":Duquesne_6th_3" function="internal">
        <lane id=":Duquesne_6th_3_0" index="0" speed="9.65" length="4.91" shape="-221.28,233.53 -225.58,231.14"/>
    </edge>
    <edge id=":Duquesne_6th_15" function="internal">
        <lane id=":Duquesne_6th_15_0" index="0" speed="9.65" length="15.25" shape="-225.58,231.14 -226.17,230.81 -229.13,227.23 -230.16,222.79 -229.26,217.50"/>
    </edge>
    <edge id=":Duquesne_6th_4" function="internal">
        <lane id=":Duquesne_6th_4_0" index="0" speed="7.82" length="12.89" shape="-226.21,218.49 -226.43,221.13 -225.30,223.52 -222.80,225.67 -218.94,227.57"/>
    </edge>
    <edge id=":Duquesne_6th_5" function="internal">
        <lane id=":Duquesne_6th_5_0" index="0" speed="11.18" length="21.62" shape="-226.21,218.49 -226.98,222.50 -227.36,227.40 -227.96,233.21 -229.39,239.95"/>
        <lane id=":Duquesne_6th_5_1" index="1" speed="11.18" length="21.62" shape="-226.21,218.49 -232.47,239.09"/>
    </edge>
    <edge id=":Duquesne_6th_7" function="internal">
        <lane id=":Duquesne_6th_7_0" index="0" speed="9.05" length="7.20" shape="-226.21,218.49 -228.55,223.31 -229.93,224.54"/>
    </edge>
    <edge id=":Duquesne_6th_16" function="internal">
        <lane id=":Duquesne_6th_16_0" index="0" speed="9.05" length="11.77" shape="-229.93,224.54 -231.77,226.18 -235.87,227.10 -240.87,226.08"/>
    </edge>
    <edge id=":Duquesne_6th_8" function="internal">
        <lane id=":Duquesne_6th_8_0" index="0" speed="7.05" length="11.10" shape="-238.66,220.07 -235.20,220.96 -232.48,220.83 -230.50,219.68 -229.26,217.50"/>
    </edge>
    <edge id=":Duquesne_6th_9" function="internal">
        <lane id=":Duquesne_6th_9_0" index="0" speed="11.18" length="21.06" shape="-238.66,220.07 -218.94,227.57"/>
        <lane id=":Duquesne_6th_9_1" index="1" speed="11.18" length="21.06" shape="-239.76,223.07 -220.11,230.55"/>
    </edge>
    <edge id=":Duquesne_6th_11" function="internal">
        <lane id=":Duquesne_6th_11_0" index="0" speed="9.62" length="4.95" shape="-239.76,223.07 -235.44,225.47"/>
    </edge>
    <edge id=":Duquesne_6th_17" function="internal">
        <lane id=":Duquesne_6th_17_0" index="0" speed="9.62" length="14.78" shape="-235.44,225.47 -235.29,225.55 -232.59,229.04 -231.64,233.56 -232.47,239.09"/>
    </edge>
    <edge id=":Duquesne_6th_12" function="internal">
        <lane id=":Duquesne_6th_12_0" index="0" speed="7.00" length="9.98" shape="-238.62,237.35 -238.16,234.44 -238.56,232.09 -239.83,230.31 -241.97,229.08"/>
    </edge>
    <edge id=":Duquesne_6th_13" function="internal">
        <lane id=":Duquesne_6th_13_0" index="0" speed="11.18" length="22.00" shape="-238.62,237.35 -236.23,230.85 -233.50,225.60 -230.99,221.25 -229.26,217.50"/>
    </edge>
    <edge id=":Duquesne_6th_14" function="internal">
        <lane id=":Duquesne_6th_14_0" index="0" speed="9.11" length="5.48" shape="-235.55,238.22 -233.32,233.21"/>
    </edge>
    <edge id=":Duquesne_6th_18" function="internal">
        <lane id=":Duquesne_6th_18_0" index="0" speed="9.11" length="14.64" shape="-233.32,233.21 -233.27,233.11 -229.94,230.12 -225.56,229.27 -220.11,230.55"/>
    </edge>
    <edge id=":Duquesne_7th_0" function="internal">
        <lane id=":Duquesne_7th_0_0" index="0" speed="6.27" length="9.04" shape="-64.49,298.71 -66.93,298.09 -68.90,298.44 -70.40,299.77 -71.42,302.08"/>
    </edge>
    <edge id=":Duquesne_7th_1" function="internal">
        <lane id=":Duquesne_7th_1_0" index="0" speed="11.18" length="20.93" shape="-64.49,298.71 -83.87,290.89"/>
        <lane id=":Duquesne_7th_1_1" index="1" speed="11.18" length="20.93" shape="-63.26,295.75 -82.70,287.91"/>
    </edge>
    <edge id=":Duquesne_7th_3" function="internal">
        <lane id=":Duquesne_7th_3_0" index="0" speed="9.74" length="5.02" shape="-63.26,295.75 -67.61,293.24"/>
    </edge>
    <edge id=":Duquesne_7th_15" function="internal">
        <lane id=":Duquesne_7th_15_0" index="0" speed="9.74" length="15.34" shape="-67.61,293.24 -68.16,292.92 -71.11,289.26 -72.12,284.77 -71.19,279.45"/>
    </edge>
    <edge id=":Duquesne_7th_4" function="internal">
        <lane id=":Duquesne_7th_4_0" index="0" speed="7.93" length="13.16" shape="-68.15,280.46 -68.39,283.14 -67.25,285.59 -64.72,287.83 -60.82,289.84"/>
    </edge>
    <edge id=":Duquesne_7th_5" function="internal">
        <lane id=":Duquesne_7th_5_0" index="0" speed="11.18" length="21.80" shape="-68.15,280.46 -68.95,284.48 -69.36,289.44 -69.99,295.31 -71.42,302.08"/>
        <lane id=":Duquesne_7th_5_1" index="1" speed="11.18" length="21.80" shape="-68.15,280.46 -74.50,301.21"/>
    </edge>
    <edge id=":Duquesne_7th_7" function="internal">
        <lane id=":Duquesne_7th_7_0" index="0" speed="8.97" length="7.22" shape="-68.15,280.46 -70.51,285.29 -71.89,286.52"/>
    </edge>
    <edge id=":Duquesne_7th_16" function="internal">
        <lane id=":Duquesne_7th_16_0" index="0" speed="8.97" length="11.65" shape="-71.89,286.52 -73.72,288.15 -77.79,289.02 -82.70,287.91"/>
    </edge>
    <edge id=":Duquesne_7th_8" function="internal">
        <lane id=":Duquesne_7th_8_0" index="0" speed="6.95" length="10.88" shape="-80.37,281.95 -77.02,282.88 -74.38,282.78 -72.44,281.63 -71.19,279.45"/>
    </edge>
    <edge id=":Duquesne_7th_9" function="internal">
        <lane id=":Duquesne_7th_9_0" index="0" speed="11.18" length="21.05" shape="-80.37,281.95 -60.82,289.84"/>
        <lane id=":Duquesne_7th_9_1" index="1" speed="11.18" length="21.05" shape="-81.53,284.93 -62.04,292.79"/>
    </edge>
    <edge id=":Duquesne_7th_11" function="internal">
        <lane id=":Duquesne_7th_11_0" index="0" speed="9.71" length="4.86" shape="-81.53,284.93 -77.34,287.39"/>
    </edge>
    <edge id=":Duquesne_7th_17" function="internal">
        <lane id=":Duquesne_7th_17_0" index="0" speed="9.71" length="14.93" shape="-77.34,287.39 -77.17,287.49 -74.54,291.05 -73.65,295.63 -74.50,301.21"/>
    </edge>
    <edge id=":Duquesne_7th_12" function="internal">
        <lane id=":Duquesne_7th_12_0" index="0" speed="7.13" length="10.20" shape="-80.66,299.47 -80.16,296.46 -80.53,294.03 -81.77,292.17 -83.87,290.89"/>
    </edge>
    <edge id=":Duquesne_7th_13" function="internal">
        <lane id=":Duquesne_7th_13_0" index="0" speed="11.18" length="22.19" shape="-80.66,299.47 -78.26,292.95 -75.50,287.63 -72.95,283.23 -71.19,279.45"/>
    </edge>
    <edge id=":Duquesne_7th_14" function="internal">
        <lane id=":Duquesne_7th_14_0" index="0" speed="9.09" length="5.54" shape="-77.58,300.34 -75.33,295.28"/>
    </edge>
    <edge id=":Duquesne_7th_18" function="internal">
        <lane id=":Duquesne_7th_18_0" index="0" speed="9.09" length="14.73" shape="-75.33,295.28 -75.29,295.18 -71.93,292.20 -67.52,291.41 -62.04,292.79"/>
    </edge>
    <edge id=":Duquesne_9th_0" function="internal">
        <lane id=":Duquesne_9th_0_0" index="0" speed="6.36" length="9.04" shape="90.17,362.64 87.75,362.01 85.76,362.33 84.20,363.61 83.07,365.84"/>
    </edge>
    <edge id=":Duquesne_9th_1" function="internal">
        <lane id=":Duquesne_9th_1_0" index="0" speed="11.18" length="21.67" shape="90.17,362.64 70.17,354.31"/>
        <lane id=":Duquesne_9th_1_1" index="1" speed="11.18" length="21.67" shape="91.41,359.69 71.39,351.35"/>
    </edge>
    <edge id=":Duquesne_9th_3" function="internal">
        <lane id=":Duquesne_9th_3_0" index="0" speed="9.71" length="4.99" shape="91.41,359.69 87.12,357.14"/>
    </edge>
    <edge id=":Duquesne_9th_16" function="internal">
        <lane id=":Duquesne_9th_16_0" index="0" speed="9.71" length="15.29" shape="87.12,357.14 86.67,356.87 83.85,353.18 82.95,348.64 83.98,343.25"/>
    </edge>
    <edge id=":Duquesne_9th_4" function="internal">
        <lane id=":Duquesne_9th_4_0" index="0" speed="7.13" length="10.46" shape="90.04,345.32 89.51,348.09 89.98,350.43 91.44,352.33 93.89,353.79"/>
    </edge>
    <edge id=":Duquesne_9th_5" function="internal">
        <lane id=":Duquesne_9th_5_0" index="0" speed="11.18" length="21.68" shape="90.04,345.32 83.07,365.84"/>
        <lane id=":Duquesne_9th_5_1" index="1" speed="11.18" length="21.68" shape="87.01,344.28 80.04,364.82"/>
    </edge>
    <edge id=":Duquesne_9th_7" function="internal">
        <lane id=":Duquesne_9th_7_0" index="0" speed="9.16" length="4.92" shape="87.01,344.28 84.77,348.67"/>
    </edge>
    <edge id=":Duquesne_9th_17" function="internal">
        <lane id=":Duquesne_9th_17_0" index="0" speed="9.16" length="14.91" shape="84.77,348.67 84.52,349.17 81.08,351.97 76.71,352.70 71.39,351.35"/>
    </edge>
    <edge id=":Duquesne_9th_8" function="internal">
        <lane id=":Duquesne_9th_8_0" index="0" speed="6.38" length="9.04" shape="73.84,345.44 76.26,346.05 78.25,345.72 79.82,344.44 80.95,342.22"/>
    </edge>
    <edge id=":Duquesne_9th_9" function="internal">
        <lane id=":Duquesne_9th_9_0" index="0" speed="11.18" length="21.71" shape="73.84,345.44 93.89,353.79"/>
        <lane id=":Duquesne_9th_9_1" index="1" speed="11.18" length="21.71" shape="72.62,348.39 92.65,356.74"/>
    </edge>
    <edge id=":Duquesne_9th_11" function="internal">
        <lane id=":Duquesne_9th_11_0" index="0" speed="9.70" length="5.16" shape="72.62,348.39 77.06,351.01"/>
    </edge>
    <edge id=":Duquesne_9th_18" function="internal">
        <lane id=":Duquesne_9th_18_0" index="0" speed="9.70" length="15.11" shape="77.06,351.01 77.35,351.18 80.16,354.85 81.06,359.40 80.04,364.82"/>
    </edge>
    <edge id=":Duquesne_9th_12" function="internal">
        <lane id=":Duquesne_9th_12_0" index="0" speed="7.11" length="10.43" shape="73.97,362.77 74.50,359.98 74.04,357.63 72.60,355.74 70.17,354.31"/>
    </edge>
    <edge id=":Duquesne_9th_13" function="internal">
        <lane id=":Duquesne_9th_13_0" index="0" speed="11.18" length="21.70" shape="73.97,362.77 80.95,342.22"/>
        <lane id=":Duquesne_9th_13_1" index="1" speed="11.18" length="21.70" shape="77.00,363.80 83.98,343.25"/>
    </edge>
    <edge id=":Duquesne_9th_15" function="internal">
        <lane id=":Duquesne_9th_15_0" index="0" speed="9.15" length="5.04" shape="77.00,363.80 79.28,359.30"/>
    </edge>
    <edge id=":Duquesne_9th_19" function="internal">
        <lane id=":Duquesne_9th_19_0" index="0" speed="9.15" length="14.87" shape="79.28,359.30 79.49,358.88 82.93,356.06 87.32,355.35 92.65,356.74"/>
    </edge>
    <edge id=":Penn_6th_0" function="internal">
        <lane id=":Penn_6th_0_0" index="0" speed="6.48" length="9.03" shape="-176.66,84.86 -179.10,84.39 -181.09,84.83 -182.63,86.16 -183.73,88.38"/>
    </edge>
    <edge id=":Penn_6th_1" function="internal">
        <lane id=":Penn_6th_1_0" index="0" speed="11.18" length="14.50" shape="-176.66,84.86 -190.36,80.10"/>
    </edge>
    <edge id=":Penn_6th_2" function="internal">
        <lane id=":Penn_6th_2_0" index="0" speed="8.03" length="4.12" shape="-176.66,84.86 -180.14,83.08 -180.28,82.92"/>
    </edge>
    <edge id=":Penn_6th_12" function="internal">
        <lane id=":Penn_6th_12_0" index="0" speed="8.03" length="10.15" shape="-180.28,82.92 -182.23,80.62 -182.91,77.47 -182.20,73.63"/>
    </edge>
    <edge id=":Penn_6th_3" function="internal">
        <lane id=":Penn_6th_3_0" index="0" speed="6.54" length="9.12" shape="-179.17,74.65 -179.62,77.11 -179.19,79.12 -177.85,80.69 -175.63,81.83"/>
    </edge>
    <edge id=":Penn_6th_4" function="internal">
        <lane id=":Penn_6th_4_0" index="0" speed="11.18" length="14.47" shape="-179.17,74.65 -183.73,88.38"/>
    </edge>
    <edge id=":Penn_6th_5" function="internal">
        <lane id=":Penn_6th_5_0" index="0" speed="7.98" length="4.04" shape="-179.17,74.65 -180.93,78.14 -181.03,78.22"/>
    </edge>
    <edge id=":Penn_6th_13" function="internal">
        <lane id=":Penn_6th_13_0" index="0" speed="7.98" length="10.20" shape="-181.03,78.22 -183.38,80.21 -186.53,80.87 -190.36,80.10"/>
    </edge>
    <edge id=":Penn_6th_6" function="internal">
        <lane id=":Penn_6th_6_0" index="0" speed="6.48" length="9.03" shape="-189.30,77.09 -186.87,77.57 -184.87,77.15 -183.32,75.84 -182.20,73.63"/>
    </edge>
    <edge id=":Penn_6th_7" function="internal">
        <lane id=":Penn_6th_7_0" index="0" speed="11.18" length="14.47" shape="-189.30,77.09 -175.63,81.83"/>
    </edge>
    <edge id=":Penn_6th_8" function="internal">
        <lane id=":Penn_6th_8_0" index="0" speed="8.09" length="4.05" shape="-189.30,77.09 -185.84,78.89 -185.74,79.00"/>
    </edge>
    <edge id=":Penn_6th_14" function="internal">
        <lane id=":Penn_6th_14_0" index="0" speed="8.09" length="10.24" shape="-185.74,79.00 -183.75,81.37 -183.05,84.54 -183.73,88.38"/>
    </edge>
    <edge id=":Penn_6th_9" function="internal">
        <lane id=":Penn_6th_9_0" index="0" speed="6.62" length="9.22" shape="-186.77,87.39 -186.33,84.91 -186.79,82.87 -188.13,81.27 -190.36,80.10"/>
    </edge>
    <edge id=":Penn_6th_10" function="internal">
        <lane id=":Penn_6th_10_0" index="0" speed="11.18" length="14.50" shape="-186.77,87.39 -182.20,73.63"/>
    </edge>
    <edge id=":Penn_6th_11" function="internal">
        <lane id=":Penn_6th_11_0" index="0" speed="7.98" length="4.12" shape="-186.77,87.39 -185.04,83.88 -184.89,83.75"/>
    </edge>
    <edge id=":Penn_6th_15" function="internal">
        <lane id=":Penn_6th_15_0" index="0" speed="7.98" length="10.13" shape="-184.89,83.75 -182.61,81.79 -179.47,81.10 -175.63,81.83"/>
    </edge>
    <edge id=":Penn_7th_0" function="internal">
        <lane id=":Penn_7th_0_0" index="0" speed="6.49" length="9.03" shape="-15.67,139.82 -18.11,139.37 -20.10,139.81 -21.65,141.14 -22.75,143.36"/>
    </edge>
    <edge id=":Penn_7th_1" function="internal">
        <lane id=":Penn_7th_1_0" index="0" speed="11.18" length="14.45" shape="-15.67,139.82 -29.36,135.18"/>
    </edge>
    <edge id=":Penn_7th_2" function="internal">
        <lane id=":Penn_7th_2_0" index="0" speed="8.03" length="4.09" shape="-15.67,139.82 -19.15,138.07 -19.27,137.92"/>
    </edge>
    <edge id=":Penn_7th_12" function="internal">
        <lane id=":Penn_7th_12_0" index="0" speed="8.03" length="10.15" shape="-19.27,137.92 -21.24,135.62 -21.94,132.47 -21.25,128.63"/>
    </edge>
    <edge id=":Penn_7th_3" function="internal">
        <lane id=":Penn_7th_3_0" index="0" speed="6.54" length="9.10" shape="-18.21,129.64 -18.65,132.09 -18.21,134.10 -16.87,135.67 -14.65,136.79"/>
    </edge>
    <edge id=":Penn_7th_4" function="internal">
        <lane id=":Penn_7th_4_0" index="0" speed="11.18" length="14.45" shape="-18.21,129.64 -22.75,143.36"/>
    </edge>
    <edge id=":Penn_7th_5" function="internal">
        <lane id=":Penn_7th_5_0" index="0" speed="7.98" length="4.07" shape="-18.21,129.64 -19.95,133.13 -20.08,133.24"/>
    </edge>
    <edge id=":Penn_7th_13" function="internal">
        <lane id=":Penn_7th_13_0" index="0" speed="7.98" length="10.15" shape="-20.08,133.24 -22.39,135.22 -25.52,135.90 -29.36,135.18"/>
    </edge>
    <edge id=":Penn_7th_6" function="internal">
        <lane id=":Penn_7th_6_0" index="0" speed="6.49" length="9.03" shape="-28.33,132.15 -25.89,132.61 -23.90,132.18 -22.35,130.85 -21.25,128.63"/>
    </edge>
    <edge id=":Penn_7th_7" function="internal">
        <lane id=":Penn_7th_7_0" index="0" speed="11.18" length="14.44" shape="-28.33,132.15 -14.65,136.79"/>
    </edge>
    <edge id=":Penn_7th_8" function="internal">
        <lane id=":Penn_7th_8_0" index="0" speed="8.04" length="4.07" shape="-28.33,132.15 -24.85,133.92 -24.74,134.04"/>
    </edge>
    <edge id=":Penn_7th_14" function="internal">
        <lane id=":Penn_7th_14_0" index="0" speed="8.04" length="10.18" shape="-24.74,134.04 -22.76,136.38 -22.06,139.52 -22.75,143.36"/>
    </edge>
    <edge id=":Penn_7th_9" function="internal">
        <lane id=":Penn_7th_9_0" index="0" speed="6.56" length="9.12" shape="-25.79,142.35 -25.35,139.90 -25.80,137.88 -27.13,136.31 -29.36,135.18"/>
    </edge>
    <edge id=":Penn_7th_10" function="internal">
        <lane id=":Penn_7th_10_0" index="0" speed="11.18" length="14.45" shape="-25.79,142.35 -21.25,128.63"/>
    </edge>
    <edge id=":Penn_7th_11" function="internal">
        <lane id=":Penn_7th_11_0" index="0" speed="7.99" length="4.07" shape="-25.79,142.35 -24.05,138.86 -23.92,138.75"/>
    </edge>
    <edge id=":Penn_7th_15" function="internal">
        <lane id=":Penn_7th_15_0" index="0" speed="7.99" length="10.14" shape="-23.92,138.75 -21.62,136.77 -18.48,136.08 -14.65,136.79"/>
    </edge>
    <edge id=":Penn_9th_0" function="internal">
        <lane id=":Penn_9th_0_0" index="0" speed="6.50" length="9.03" shape="147.32,194.91 144.89,194.44 142.89,194.86 141.33,196.18 140.21,198.39"/>
    </edge>
    <edge id=":Penn_9th_1" function="internal">
        <lane id=":Penn_9th_1_0" index="0" speed="11.18" length="20.81" shape="147.32,194.91 127.62,188.19"/>
    </edge>
    <edge id=":Penn_9th_2" function="internal">
        <lane id=":Penn_9th_2_0" index="0" speed="8.67" length="5.52" shape="147.32,194.91 142.53,192.67 142.36,192.51"/>
    </edge>
    <edge id=":Penn_9th_14" function="internal">
        <lane id=":Penn_9th_14_0" index="0" speed="8.67" length="11.34" shape="142.36,192.51 139.52,189.89 138.29,186.56 138.84,182.67"/>
    </edge>
    <edge id=":Penn_9th_3" function="internal">
        <lane id=":Penn_9th_3_0" index="0" speed="6.51" length="9.04" shape="144.89,184.76 144.42,187.19 144.84,189.19 146.16,190.75 148.36,191.88"/>
    </edge>
    <edge id=":Penn_9th_4" function="internal">
        <lane id=":Penn_9th_4_0" index="0" speed="11.18" length="14.41" shape="144.89,184.76 140.21,198.39"/>
        <lane id=":Penn_9th_4_1" index="1" speed="11.18" length="14.41" shape="141.86,183.72 137.18,197.35"/>
    </edge>
    <edge id=":Penn_9th_6" function="internal">
        <lane id=":Penn_9th_6_0" index="0" speed="8.70" length="3.70" shape="141.86,183.72 140.01,186.92"/>
    </edge>
    <edge id=":Penn_9th_15" function="internal">
        <lane id=":Penn_9th_15_0" index="0" speed="8.70" length="13.17" shape="140.01,186.92 139.90,187.11 136.87,188.99 132.78,189.35 127.62,188.19"/>
    </edge>
    <edge id=":Penn_9th_7" function="internal">
        <lane id=":Penn_9th_7_0" index="0" speed="6.54" length="9.09" shape="128.65,185.15 131.09,185.61 133.10,185.17 134.67,183.85 135.81,181.63"/>
    </edge>
    <edge id=":Penn_9th_8" function="internal">
        <lane id=":Penn_9th_8_0" index="0" speed="11.18" length="20.83" shape="128.65,185.15 148.36,191.88"/>
    </edge>
    <edge id=":Penn_9th_9" function="internal">
        <lane id=":Penn_9th_9_0" index="0" speed="8.67" length="5.60" shape="128.65,185.15 133.45,187.36 133.69,187.57"/>
    </edge>
    <edge id=":Penn_9th_16" function="internal">
        <lane id=":Penn_9th_16_0" index="0" speed="8.67" length="11.27" shape="133.69,187.57 136.47,190.13 137.72,193.46 137.18,197.35"/>
    </edge>
    <edge id=":Penn_9th_10" function="internal">
        <lane id=":Penn_9th_10_0" index="0" speed="6.50" length="9.03" shape="131.12,195.28 131.58,192.85 131.15,190.86 129.83,189.30 127.62,188.19"/>
    </edge>
    <edge id=":Penn_9th_11" function="internal">
        <lane id=":Penn_9th_11_0" index="0" speed="11.18" length="14.43" shape="131.12,195.28 135.81,181.63"/>
        <lane id=":Penn_9th_11_1" index="1" speed="11.18" length="14.43" shape="134.15,196.32 138.84,182.67"/>
    </edge>
    <edge id=":Penn_9th_13" function="internal">
        <lane id=":Penn_9th_13_0" index="0" speed="8.67" length="3.73" shape="134.15,196.32 136.01,193.09"/>
    </edge>
    <edge id=":Penn_9th_17" function="internal">
        <lane id=":Penn_9th_17_0" index="0" speed="8.67" length="13.14" shape="136.01,193.09 136.11,192.91 139.13,191.03 143.22,190.69 148.36,191.88"/>
    </edge>

    <edge id="6th.NB.1" from="Duquesne_6th" to="Clemente_Bridge" name="Roberto Clemente Bridge" priority="2">
        <lane id="6th.NB.1_0" index="0" speed="11.18" length="239.34" shape="-229.39,239.95 -294.38,470.30"/>
        <lane id="6th.NB.1_1" index="1" speed="11.18" length="239.34" shape="-232.47,239.09 -297.46,469.43"/>
    </edge>
    <edge id="6th.NB.2" from="Penn_6th" to="Duquesne_6th" name="Sixth Street" priority="2">
        <lane id="6th.NB.2_0" index="0" speed="11.18" length="136.87" shape="-183.73,88.38 -226.21,218.49"/>
    </edge>
    <edge id="6th.NB.3" from="6th_south" to="Penn_6th" name="Sixth Street" priority="2">
        <lane id="6th.NB.3_0" index="0" speed="11.18" length="142.65" shape="-133.48,-60.49 -179.17,74.65"/>
    </edge>
    <edge id="6th.SB.1" from="Clemente_Bridge" to="Duquesne_6th" name="Roberto Clemente Bridge" priority="2">
        <lane id="6th.SB.1_0" index="0" speed="11.18" length="239.34" shape="-303.62,467.70 -238.62,237.35"/>
        <lane id="6th.SB.1_1" index="1" speed="11.18" length="239.34" shape="-300.54,468.57 -235.55,238.22"/>
    </edge>
    <edge id="6th.SB.2" from="Duquesne_6th" to="Penn_6th" name="Sixth Street" priority="2">
        <lane id="6th.SB.2_0" index="0" speed="11.18" length="136.87" shape="-229.26,217.50 -186.77,87.39"/>
    </edge>
    <edge id="6th.SB.3" from="Penn_6th" to="6th_south" name="Sixth Street" priority="2">
        <lane id="6th.SB.3_0" index="0" speed="11.18" length="142.65" shape="-182.20,73.63 -136.52,-61.51"/>
    </edge>
    <edge id="7th.NB.1" from="Duquesne_7th" to="Warhol_Bridge" name="Andy Warhol Bridge" priority="2">
        <lane id="7th.NB.1_0" index="0" speed="11.18" length="239.22" shape="-71.42,302.08 -136.38,532.30"/>
        <lane id="7th.NB.1_1" index="1" speed="11.18" length="239.22" shape="-74.50,301.21 -139.46,531.43"/>
    </edge>
    <edge id="7th.NB.2" from="Penn_7th" to="Duquesne_7th" name="Seventh Street" priority="2">
        <lane id="7th.NB.2_0" index="0" speed="11.18" length="144.42" shape="-22.75,143.36 -68.15,280.46"/>
    </edge>
    <edge id="7th.NB.3" from="7th_south" to="Penn_7th" name="Seventh Street" priority="2">
        <lane id="7th.NB.3_0" index="0" speed="11.18" length="142.35" shape="26.52,-5.50 -18.21,129.64"/>
    </edge>
    <edge id="7th.SB.1" from="Warhol_Bridge" to="Duquesne_7th" name="Andy Warhol Bridge" priority="2">
        <lane id="7th.SB.1_0" index="0" speed="11.18" length="239.22" shape="-145.62,529.70 -80.66,299.47"/>
        <lane id="7th.SB.1_1" index="1" speed="11.18" length="239.22" shape="-142.54,530.57 -77.58,300.34"/>
    </edge>
    <edge id="7th.SB.2" from="Duquesne_7th" to="Penn_7th" name="Seventh Street" priority="2">
        <lane id="7th.SB.2_0" index="0" speed="11.18" length="144.42" shape="-71.19,279.45 -25.79,142.35"/>
    </edge>
    <edge id="7th.SB.3" from="Penn_7th" to="7th_south" name="Seventh Street" priority="2">
        <lane id="7th.SB.3_0" index="0" speed="11.18" length="142.35" shape="-21.25,128.63 23.48,-6.50"/>
    </edge>
    <edge id="9th.NB.1" from="Duquesne_9th" to="Carson_Bridge" name="Rachel Carson Bridge" priority="2">
        <lane id="9th.NB.1_0" index="0" speed="11.18" length="239.26" shape="83.07,365.84 6.55,592.54"/>
        <lane id="9th.NB.1_1" index="1" speed="11.18" length="239.26" shape="80.04,364.82 3.52,591.51"/>
    </edge>
    <edge id="9th.NB.2" from="Penn_9th" to="Duquesne_9th" name="Ninth Street" priority="2">
        <lane id="9th.NB.2_0" index="0" speed="11.18" length="155.26" shape="140.21,198.39 90.04,345.32"/>
        <lane id="9th.NB.2_1" index="1" speed="11.18" length="155.26" shape="137.18,197.35 87.01,344.28"/>
    </edge>
    <edge id="9th.NB.3" from="9th_south" to="Penn_9th" name="Ninth Street" priority="2">
        <lane id="9th.NB.3_0" index="0" speed="11.18" length="143.02" shape="191.54,49.57 144.89,184.76"/>
        <lane id="9th.NB.3_1" index="1" speed="11.18" length="143.02" shape="188.51,48.52 141.86,183.72"/>
    </edge>
    <edge id="9th.SB.1" from="Carson_Bridge" to="Duquesne_9th" name="Rachel Carson Bridge" priority="2">
        <lane id="9th.SB.1_0" index="0" speed="11.18" length="239.26" shape="-2.55,589.46 73.97,362.77"/>
        <lane id="9th.SB.1_1" index="1" speed="11.18" length="239.26" shape="0.48,590.49 77.00,363.80"/>
    </edge>
    <edge id="9th.SB.2" from="Duquesne_9th" to="Penn_9th" name="Ninth Street" priority="2">
        <lane id="9th.SB.2_0" index="0" speed="11.18" length="155.26" shape="80.95,342.22 131.12,195.28"/>
        <lane id="9th.SB.2_1" index="1" speed="11.18" length="155.26" shape="83.98,343.25 134.15,196.32"/>
    </edge>
    <edge id="9th.SB.3" from="Penn_9th" to="9th_south" name="Ninth Street" priority="2">
        <lane id="9th.SB.3_0" index="0" speed="11.18" length="143.02" shape="135.81,181.63 182.46,46.43"/>
        <lane id="9th.SB.3_1" index="1" speed="11.18" length="143.02" shape="138.84,182.67 185.49,47.48"/>
    </edge>
    <edge id="Duquesne.EB.1" from="Duquesne_west" to="Duquesne_6th" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.EB.1_0" index="0" speed="11.18" length="239.38" shape="-463.34,137.49 -238.66,220.07"/>
        <lane id="Duquesne.EB.1_1" index="1" speed="11.18" length="239.38" shape="-464.45,140.50 -239.76,223.07"/>
    </edge>
    <edge id="Duquesne.EB.2" from="Duquesne_6th" to="Duquesne_7th" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.EB.2_0" index="0" speed="11.18" length="148.87" shape="-218.94,227.57 -80.37,281.95"/>
        <lane id="Duquesne.EB.2_1" index="1" speed="11.18" length="148.87" shape="-220.11,230.55 -81.53,284.93"/>
    </edge>
    <edge id="Duquesne.EB.3" from="Duquesne_7th" to="Duquesne_9th" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.EB.3_0" index="0" speed="11.18" length="145.69" shape="-60.82,289.84 73.84,345.44"/>
        <lane id="Duquesne.EB.3_1" index="1" speed="11.18" length="145.69" shape="-62.04,292.79 72.62,348.39"/>
    </edge>
    <edge id="Duquesne.EB.4" from="Duquesne_9th" to="Duquesne_east" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.EB.4_0" index="0" speed="11.18" length="138.81" shape="93.89,353.79 221.86,407.57"/>
        <lane id="Duquesne.EB.4_1" index="1" speed="11.18" length="138.81" shape="92.65,356.74 220.62,410.52"/>
    </edge>
    <edge id="Duquesne.WB.1" from="Duquesne_6th" to="Duquesne_west" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.WB.1_0" index="0" speed="11.18" length="239.38" shape="-241.97,229.08 -466.66,146.51"/>
        <lane id="Duquesne.WB.1_1" index="1" speed="11.18" length="239.38" shape="-240.87,226.08 -465.55,143.50"/>
    </edge>
    <edge id="Duquesne.WB.2" from="Duquesne_7th" to="Duquesne_6th" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.WB.2_0" index="0" speed="11.18" length="148.87" shape="-83.87,290.89 -222.45,236.51"/>
        <lane id="Duquesne.WB.2_1" index="1" speed="11.18" length="148.87" shape="-82.70,287.91 -221.28,233.53"/>
    </edge>
    <edge id="Duquesne.WB.3" from="Duquesne_9th" to="Duquesne_7th" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.WB.3_0" index="0" speed="11.18" length="145.69" shape="70.17,354.31 -64.49,298.71"/>
        <lane id="Duquesne.WB.3_1" index="1" speed="11.18" length="145.69" shape="71.39,351.35 -63.26,295.75"/>
    </edge>
    <edge id="Duquesne.WB.4" from="Duquesne_east" to="Duquesne_9th" name="Fort Duquesne Boulevard" priority="2">
        <lane id="Duquesne.WB.4_0" index="0" speed="11.18" length="138.81" shape="218.14,416.43 90.17,362.64"/>
        <lane id="Duquesne.WB.4_1" index="1" speed="11.18" length="138.81" shape="219.38,413.48 91.41,359.69"/>
    </edge>
    <edge id="Penn.EB.1" from="Penn_west" to="Penn_6th" name="Penn Avenue" priority="2">
        <lane id="Penn.EB.1_0" index="0" speed="11.18" length="143.31" shape="-324.47,29.49 -189.30,77.09"/>
    </edge>
    <edge id="Penn.EB.2" from="Penn_6th" to="Penn_7th" name="Penn Avenue" priority="2">
        <lane id="Penn.EB.2_0" index="0" speed="11.18" length="155.66" shape="-175.63,81.83 -28.33,132.15"/>
    </edge>
    <edge id="Penn.EB.3" from="Penn_7th" to="Penn_9th" name="Penn Avenue" priority="2">
        <lane id="Penn.EB.3_0" index="0" speed="11.18" length="151.24" shape="-14.65,136.79 128.65,185.15"/>
    </edge>
    <edge id="Penn.EB.4" from="Penn_9th" to="Penn_east" name="Penn Avenue" priority="2">
        <lane id="Penn.EB.4_0" index="0" speed="11.18" length="139.81" shape="148.36,191.88 280.52,237.49"/>
    </edge>
    <edge id="Penn.WB.1" from="Penn_6th" to="Penn_west" name="Penn Avenue" priority="2">
        <lane id="Penn.WB.1_0" index="0" speed="11.18" length="143.31" shape="-190.36,80.10 -325.53,32.51"/>
    </edge>
    <edge id="Penn.WB.2" from="Penn_7th" to="Penn_6th" name="Penn Avenue" priority="2">
        <lane id="Penn.WB.2_0" index="0" speed="11.18" length="155.66" shape="-29.36,135.18 -176.66,84.86"/>
    </edge>
    <edge id="Penn.WB.3" from="Penn_9th" to="Penn_7th" name="Penn Avenue" priority="2">
        <lane id="Penn.WB.3_0" index="0" speed="11.18" length="151.24" shape="127.62,188.19 -15.67,139.82"/>
    </edge>
    <edge id="Penn.WB.4" from="Penn_east" to="Penn_9th" name="Penn Avenue" priority="2">
        <lane id="Penn.WB.4_0" index="0" speed="11.18" length="139.81" shape="279.48,240.51 147.32,194.91"/>
    </edge>

    <tlLogic id="Duquesne_6th" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGgrrrrGGGgrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrr"/>
        <phase duration="40" state="rrrrGGGgrrrrGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyy"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Duquesne_7th" type="static" programID="0" offset="0">
        <phase duration="40" state="GGGgrrrrGGGgrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrr"/>
        <phase duration="40" state="rrrrGGGgrrrrGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyy"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Duquesne_9th" type="static" programID="0" offset="0">
        <phase duration="40" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrr"/>
        <phase duration="40" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Penn_6th" type="static" programID="0" offset="0">
        <phase duration="40" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrr"/>
        <phase duration="40" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
        <phase duration="2"  state="rrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Penn_7th" type="static" programID="0" offset="0">
        <phase duration="40" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
        <phase duration="2"  state="rrrrrrrrrrrr"/>
        <phase duration="40" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="Penn_9th" type="static" programID="0" offset="0">
        <phase duration="40" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="2"  state="rrrrrrrrrrrrrr"/>
        <phase duration="40" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>

    <junction id="6th_south" type="dead_end" x="-135.00" y="-61.00" incLanes="6th.SB.3_0" intLanes="" shape="-135.00,-61.00 -138.03,-62.02 -135.00,-61.00"/>
    <junction id="7th_south" type="dead_end" x="25.00" y="-6.00" incLanes="7th.SB.3_0" intLanes="" shape="25.00,-6.00 21.96,-7.01 25.00,-6.00"/>
    <junction id="9th_south" type="dead_end" x="187.00" y="48.00" incLanes="9th.SB.3_0 9th.SB.3_1" intLanes="" shape="187.00,48.00 180.95,45.91 187.00,48.00"/>
    <junction id="Carson_Bridge" type="dead_end" x="2.00" y="591.00" incLanes="9th.NB.1_0 9th.NB.1_1" intLanes="" shape="2.00,591.00 8.06,593.05 2.00,591.00"/>
    <junction id="Clemente_Bridge" type="dead_end" x="-299.00" y="469.00" incLanes="6th.NB.1_0 6th.NB.1_1" intLanes="" shape="-299.00,469.00 -292.84,470.74 -299.00,469.00"/>
    <junction id="Duquesne_6th" type="traffic_light" x="-231.00" y="228.00" incLanes="Duquesne.WB.2_0 Duquesne.WB.2_1 6th.NB.2_0 Duquesne.EB.1_0 Duquesne.EB.1_1 6th.SB.1_0 6th.SB.1_1" intLanes=":Duquesne_6th_0_0 :Duquesne_6th_1_0 :Duquesne_6th_1_1 :Duquesne_6th_15_0 :Duquesne_6th_4_0 :Duquesne_6th_5_0 :Duquesne_6th_5_1 :Duquesne_6th_16_0 :Duquesne_6th_8_0 :Duquesne_6th_9_0 :Duquesne_6th_9_1 :Duquesne_6th_17_0 :Duquesne_6th_12_0 :Duquesne_6th_13_0 :Duquesne_6th_18_0" shape="-223.04,238.00 -218.36,226.08 -220.67,225.05 -222.47,223.96 -223.78,222.81 -224.58,221.60 -224.89,220.32 -224.69,218.99 -230.78,217.01 -232.14,218.87 -233.23,219.30 -234.59,219.39 -236.21,219.15 -238.11,218.57 -242.52,230.58 -240.59,231.90 -240.06,232.86 -239.81,234.01 -239.84,235.36 -240.16,236.91 -227.85,240.39 -226.83,238.41 -226.10,237.87 -225.23,237.62 -224.20,237.66">
        <request index="0"  response="000000000000000" foes="000000001100000" cont="0"/>
        <request index="1"  response="100000000000000" foes="111100011100000" cont="0"/>
        <request index="2"  response="100000010000000" foes="111100011100000" cont="0"/>
        <request index="3"  response="100011110000000" foes="110011111100000" cont="1"/>
        <request index="4"  response="000011000000000" foes="000011000000000" cont="0"/>
        <request index="5"  response="000111000001111" foes="100111000001111" cont="0"/>
        <request index="6"  response="000111000001111" foes="100111000001111" cont="0"/>
        <request index="7"  response="010111000001110" foes="010111000001110" cont="1"/>
        <request index="8"  response="000000000000000" foes="010000000001000" cont="0"/>
        <request index="9"  response="000000010000000" foes="110000011111000" cont="0"/>
        <request index="10" response="100000010000000" foes="110000011111000" cont="0"/>
        <request index="11" response="100000010000110" foes="110000011100110" cont="1"/>
        <request index="12" response="000000000000110" foes="000000000000110" cont="0"/>
        <request index="13" response="000111100001110" foes="000111110001110" cont="0"/>
        <request index="14" response="000111001101110" foes="000111001101110" cont="1"/>
    </junction>
    <junction id="Duquesne_7th" type="traffic_light" x="-73.00" y="290.00" incLanes="Duquesne.WB.3_0 Duquesne.WB.3_1 7th.NB.2_0 Duquesne.EB.2_0 Duquesne.EB.2_1 7th.SB.1_0 7th.SB.1_1" intLanes=":Duquesne_7th_0_0 :Duquesne_7th_1_0 :Duquesne_7th_1_1 :Duquesne_7th_15_0 :Duquesne_7th_4_0 :Duquesne_7th_5_0 :Duquesne_7th_5_1 :Duquesne_7th_16_0 :Duquesne_7th_8_0 :Duquesne_7th_9_0 :Duquesne_7th_9_1 :Duquesne_7th_17_0 :Duquesne_7th_12_0 :Duquesne_7th_13_0 :Duquesne_7th_18_0" shape="-65.10,300.19 -60.21,288.36 -62.56,287.26 -64.39,286.10 -65.72,284.90 -66.54,283.64 -66.84,282.32 -66.64,280.96 -72.71,278.95 -74.06,280.80 -75.11,281.23 -76.41,281.31 -77.97,281.06 -79.78,280.46 -84.46,292.38 -82.55,293.77 -82.03,294.77 -81.80,295.99 -81.85,297.41 -82.20,299.03 -69.88,302.51 -68.87,300.54 -68.14,300.00 -67.27,299.77 -66.26,299.83">
        <request index="0"  response="000000000000000" foes="000000001100000" cont="0"/>
        <request index="1"  response="100000000000000" foes="111100011100000" cont="0"/>
        <request index="2"  response="100000010000000" foes="111100011100000" cont="0"/>
        <request index="3"  response="100011110000000" foes="110011111100000" cont="1"/>
        <request index="4"  response="000011000000000" foes="000011000000000" cont="0"/>
        <request index="5"  response="000111000001111" foes="100111000001111" cont="0"/>
        <request index="6"  response="000111000001111" foes="100111000001111" cont="0"/>
        <request index="7"  response="010111000001110" foes="010111000001110" cont="1"/>
        <request index="8"  response="000000000000000" foes="010000000001000" cont="0"/>
        <request index="9"  response="000000010000000" foes="110000011111000" cont="0"/>
        <request index="10" response="100000010000000" foes="110000011111000" cont="0"/>
        <request index="11" response="100000010000110" foes="110000011100110" cont="1"/>
        <request index="12" response="000000000000110" foes="000000000000110" cont="0"/>
        <request index="13" response="000111100001110" foes="000111110001110" cont="0"/>
        <request index="14" response="000111001101110" foes="000111001101110" cont="1"/>
    </junction>
    <junction id="Duquesne_9th" type="traffic_light" x="82.00" y="354.00" incLanes="Duquesne.WB.4_0 Duquesne.WB.4_1 9th.NB.2_0 9th.NB.2_1 Duquesne.EB.3_0 Duquesne.EB.3_1 9th.SB.1_0 9th.SB.1_1" intLanes=":Duquesne_9th_0_0 :Duquesne_9th_1_0 :Duquesne_9th_1_1 :Duquesne_9th_16_0 :Duquesne_9th_4_0 :Duquesne_9th_5_0 :Duquesne_9th_5_1 :Duquesne_9th_17_0 :Duquesne_9th_8_0 :Duquesne_9th_9_0 :Duquesne_9th_9_1 :Duquesne_9th_18_0 :Duquesne_9th_12_0 :Duquesne_9th_13_0 :Duquesne_9th_13_1 :Duquesne_9th_19_0" shape="89.55,364.12 94.51,352.32 92.17,350.75 91.51,349.74 91.18,348.59 91.20,347.29 91.55,345.84 79.44,341.70 78.31,343.63 77.54,344.16 76.65,344.39 75.61,344.32 74.45,343.96 69.56,355.79 71.87,357.33 72.51,358.33 72.83,359.48 72.81,360.80 72.46,362.26 84.58,366.36 85.70,364.42 86.47,363.90 87.36,363.68 88.39,363.75">
        <request index="0"  response="0000000001100000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1111000011100000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1111000011100000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1110011011100000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000000000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000000000001000" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000100000001000" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110100000001000" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0110000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="1110000011110000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1110000011110000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1110000011100110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000000" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000100000000000" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000100000001000" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000100001101000" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="Duquesne_east" type="dead_end" x="220.00" y="412.00" incLanes="Duquesne.EB.4_0 Duquesne.EB.4_1" intLanes="" shape="220.00,412.00 222.48,406.10 220.00,412.00"/>
    <junction id="Duquesne_west" type="dead_end" x="-465.00" y="142.00" incLanes="Duquesne.WB.1_0 Duquesne.WB.1_1" intLanes="" shape="-465.00,142.00 -467.21,148.01 -465.00,142.00"/>
    <junction id="Penn_6th" type="traffic_light" x="-183.00" y="81.00" incLanes="Penn.WB.2_0 6th.NB.3_0 Penn.EB.1_0 6th.SB.2_0" intLanes=":Penn_6th_0_0 :Penn_6th_1_0 :Penn_6th_12_0 :Penn_6th_3_0 :Penn_6th_4_0 :Penn_6th_13_0 :Penn_6th_6_0 :Penn_6th_7_0 :Penn_6th_14_0 :Penn_6th_9_0 :Penn_6th_10_0 :Penn_6th_15_0" shape="-177.18,86.37 -175.11,80.31 -177.10,79.16 -177.66,78.37 -177.94,77.44 -177.94,76.37 -177.65,75.17 -183.71,73.12 -184.84,75.07 -185.62,75.63 -186.53,75.89 -187.58,75.88 -188.77,75.58 -190.89,81.61 -188.88,82.81 -188.30,83.62 -188.01,84.57 -188.01,85.66 -188.29,86.89 -182.21,88.88 -181.10,86.91 -180.33,86.35 -179.42,86.07 -178.37,86.08">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="111110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="Penn_7th" type="traffic_light" x="-22.00" y="136.00" incLanes="Penn.WB.3_0 7th.NB.3_0 Penn.EB.2_0 7th.SB.2_0" intLanes=":Penn_7th_0_0 :Penn_7th_1_0 :Penn_7th_12_0 :Penn_7th_3_0 :Penn_7th_4_0 :Penn_7th_13_0 :Penn_7th_6_0 :Penn_7th_7_0 :Penn_7th_14_0 :Penn_7th_9_0 :Penn_7th_10_0 :Penn_7th_15_0" shape="-16.18,141.34 -14.14,135.28 -16.12,134.13 -16.69,133.35 -16.97,132.42 -16.97,131.35 -16.69,130.14 -22.77,128.13 -23.88,130.10 -24.65,130.65 -25.57,130.93 -26.62,130.92 -27.81,130.63 -29.88,136.69 -27.88,137.85 -27.31,138.64 -27.03,139.57 -27.02,140.64 -27.31,141.85 -21.23,143.86 -20.11,141.89 -19.34,141.33 -18.43,141.05 -17.38,141.05">
        <request index="0"  response="000000010000" foes="000100010000" cont="0"/>
        <request index="1"  response="111000110000" foes="111100110000" cont="0"/>
        <request index="2"  response="110011110000" foes="110111110000" cont="1"/>
        <request index="3"  response="000000000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000100000100" foes="100110000111" cont="0"/>
        <request index="5"  response="111100000100" foes="111110000110" cont="1"/>
        <request index="6"  response="010000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="110000111000" foes="110000111100" cont="0"/>
        <request index="8"  response="110000110111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000000" foes="000000100010" cont="0"/>
        <request index="10" response="000100000100" foes="000111100110" cont="0"/>
        <request index="11" response="000100011100" foes="000110111110" cont="1"/>
    </junction>
    <junction id="Penn_9th" type="traffic_light" x="138.00" y="190.00" incLanes="Penn.WB.4_0 9th.NB.3_0 9th.NB.3_1 Penn.EB.3_0 9th.SB.2_0 9th.SB.2_1" intLanes=":Penn_9th_0_0 :Penn_9th_1_0 :Penn_9th_14_0 :Penn_9th_3_0 :Penn_9th_4_0 :Penn_9th_4_1 :Penn_9th_15_0 :Penn_9th_7_0 :Penn_9th_8_0 :Penn_9th_16_0 :Penn_9th_10_0 :Penn_9th_11_0 :Penn_9th_11_1 :Penn_9th_17_0" shape="146.80,196.42 148.88,190.37 146.92,189.22 146.37,188.44 146.09,187.53 146.11,186.47 146.40,185.28 134.30,181.11 133.14,183.09 132.35,183.65 131.43,183.93 130.36,183.93 129.16,183.64 127.11,189.70 129.07,190.83 129.63,191.61 129.91,192.52 129.90,193.57 129.61,194.77 141.72,198.90 142.86,196.94 143.64,196.39 144.55,196.12 145.61,196.13">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="Penn_east" type="dead_end" x="280.00" y="239.00" incLanes="Penn.EB.4_0" intLanes="" shape="280.00,239.00 281.04,235.98 280.00,239.00"/>
    <junction id="Penn_west" type="dead_end" x="-325.00" y="31.00" incLanes="Penn.WB.1_0" intLanes="" shape="-325.00,31.00 -326.06,34.02 -325.00,31.00"/>
    <junction id="Warhol_Bridge" type="dead_end" x="-141.00" y="531.00" incLanes="7th.NB.1_0 7th.NB.1_1" intLanes="" shape="-141.00,531.00 -134.84,532.74 -141.00,531.00"/>

    <junction id=":Duquesne_6th_15_0" type="internal" x="-225.58" y="231.14" incLanes=":Duquesne_6th_3_0 Duquesne.EB.1_0 Duquesne.EB.1_1" intLanes=":Duquesne_6th_5_0 :Duquesne_6th_5_1 :Duquesne_6th_7_0 :Duquesne_6th_8_0 :Duquesne_6th_9_0 :Duquesne_6th_9_1 :Duquesne_6th_13_0 :Duquesne_6th_14_0"/>
    <junction id=":Duquesne_6th_16_0" type="internal" x="-229.93" y="224.54" incLanes=":Duquesne_6th_7_0 6th.SB.1_0" intLanes=":Duquesne_6th_1_0 :Duquesne_6th_1_1 :Duquesne_6th_3_0 :Duquesne_6th_9_0 :Duquesne_6th_9_1 :Duquesne_6th_11_0 :Duquesne_6th_12_0 :Duquesne_6th_13_0"/>
    <junction id=":Duquesne_6th_17_0" type="internal" x="-235.44" y="225.47" incLanes=":Duquesne_6th_11_0 Duquesne.WB.2_0 Duquesne.WB.2_1" intLanes=":Duquesne_6th_0_0 :Duquesne_6th_1_0 :Duquesne_6th_1_1 :Duquesne_6th_5_0 :Duquesne_6th_5_1 :Duquesne_6th_7_0 :Duquesne_6th_13_0 :Duquesne_6th_14_0"/>
    <junction id=":Duquesne_6th_18_0" type="internal" x="-233.32" y="233.21" incLanes=":Duquesne_6th_14_0 6th.NB.2_0" intLanes=":Duquesne_6th_1_0 :Duquesne_6th_1_1 :Duquesne_6th_3_0 :Duquesne_6th_4_0 :Duquesne_6th_5_0 :Duquesne_6th_5_1 :Duquesne_6th_9_0 :Duquesne_6th_9_1 :Duquesne_6th_11_0"/>
    <junction id=":Duquesne_7th_15_0" type="internal" x="-67.61" y="293.24" incLanes=":Duquesne_7th_3_0 Duquesne.EB.2_0 Duquesne.EB.2_1" intLanes=":Duquesne_7th_5_0 :Duquesne_7th_5_1 :Duquesne_7th_7_0 :Duquesne_7th_8_0 :Duquesne_7th_9_0 :Duquesne_7th_9_1 :Duquesne_7th_13_0 :Duquesne_7th_14_0"/>
    <junction id=":Duquesne_7th_16_0" type="internal" x="-71.89" y="286.52" incLanes=":Duquesne_7th_7_0 7th.SB.1_0" intLanes=":Duquesne_7th_1_0 :Duquesne_7th_1_1 :Duquesne_7th_3_0 :Duquesne_7th_9_0 :Duquesne_7th_9_1 :Duquesne_7th_11_0 :Duquesne_7th_12_0 :Duquesne_7th_13_0"/>
    <junction id=":Duquesne_7th_17_0" type="internal" x="-77.34" y="287.39" incLanes=":Duquesne_7th_11_0 Duquesne.WB.3_0 Duquesne.WB.3_1" intLanes=":Duquesne_7th_0_0 :Duquesne_7th_1_0 :Duquesne_7th_1_1 :Duquesne_7th_5_0 :Duquesne_7th_5_1 :Duquesne_7th_7_0 :Duquesne_7th_13_0 :Duquesne_7th_14_0"/>
    <junction id=":Duquesne_7th_18_0" type="internal" x="-75.33" y="295.28" incLanes=":Duquesne_7th_14_0 7th.NB.2_0" intLanes=":Duquesne_7th_1_0 :Duquesne_7th_1_1 :Duquesne_7th_3_0 :Duquesne_7th_4_0 :Duquesne_7th_5_0 :Duquesne_7th_5_1 :Duquesne_7th_9_0 :Duquesne_7th_9_1 :Duquesne_7th_11_0"/>
    <junction id=":Duquesne_9th_16_0" type="internal" x="87.12" y="357.14" incLanes=":Duquesne_9th_3_0 Duquesne.EB.3_0 Duquesne.EB.3_1" intLanes=":Duquesne_9th_5_0 :Duquesne_9th_5_1 :Duquesne_9th_7_0 :Duquesne_9th_8_0 :Duquesne_9th_9_0 :Duquesne_9th_9_1 :Duquesne_9th_13_0 :Duquesne_9th_13_1 :Duquesne_9th_15_0"/>
    <junction id=":Duquesne_9th_17_0" type="internal" x="84.77" y="348.67" incLanes=":Duquesne_9th_7_0 9th.SB.1_0 9th.SB.1_1" intLanes=":Duquesne_9th_1_0 :Duquesne_9th_1_1 :Duquesne_9th_3_0 :Duquesne_9th_9_0 :Duquesne_9th_9_1 :Duquesne_9th_11_0 :Duquesne_9th_12_0 :Duquesne_9th_13_0 :Duquesne_9th_13_1"/>
    <junction id=":Duquesne_9th_18_0" type="internal" x="77.06" y="351.01" incLanes=":Duquesne_9th_11_0 Duquesne.WB.4_0 Duquesne.WB.4_1" intLanes=":Duquesne_9th_0_0 :Duquesne_9th_1_0 :Duquesne_9th_1_1 :Duquesne_9th_5_0 :Duquesne_9th_5_1 :Duquesne_9th_7_0 :Duquesne_9th_13_0 :Duquesne_9th_13_1 :Duquesne_9th_15_0"/>
    <junction id=":Duquesne_9th_19_0" type="internal" x="79.28" y="359.30" incLanes=":Duquesne_9th_15_0 9th.NB.2_0 9th.NB.2_1" intLanes=":Duquesne_9th_1_0 :Duquesne_9th_1_1 :Duquesne_9th_3_0 :Duquesne_9th_4_0 :Duquesne_9th_5_0 :Duquesne_9th_5_1 :Duquesne_9th_9_0 :Duquesne_9th_9_1 :Duquesne_9th_11_0"/>
    <junction id=":Penn_6th_12_0" type="internal" x="-180.28" y="82.92" incLanes=":Penn_6th_2_0 Penn.EB.1_0" intLanes=":Penn_6th_4_0 :Penn_6th_5_0 :Penn_6th_6_0 :Penn_6th_7_0 :Penn_6th_10_0 :Penn_6th_11_0"/>
    <junction id=":Penn_6th_13_0" type="internal" x="-181.03" y="78.22" incLanes=":Penn_6th_5_0 6th.SB.2_0" intLanes=":Penn_6th_1_0 :Penn_6th_2_0 :Penn_6th_7_0 :Penn_6th_8_0 :Penn_6th_9_0 :Penn_6th_10_0"/>
    <junction id=":Penn_6th_14_0" type="internal" x="-185.74" y="79.00" incLanes=":Penn_6th_8_0 Penn.WB.2_0" intLanes=":Penn_6th_0_0 :Penn_6th_1_0 :Penn_6th_4_0 :Penn_6th_5_0 :Penn_6th_10_0 :Penn_6th_11_0"/>
    <junction id=":Penn_6th_15_0" type="internal" x="-184.89" y="83.75" incLanes=":Penn_6th_11_0 6th.NB.3_0" intLanes=":Penn_6th_1_0 :Penn_6th_2_0 :Penn_6th_3_0 :Penn_6th_4_0 :Penn_6th_7_0 :Penn_6th_8_0"/>
    <junction id=":Penn_7th_12_0" type="internal" x="-19.27" y="137.92" incLanes=":Penn_7th_2_0 Penn.EB.2_0" intLanes=":Penn_7th_4_0 :Penn_7th_5_0 :Penn_7th_6_0 :Penn_7th_7_0 :Penn_7th_10_0 :Penn_7th_11_0"/>
    <junction id=":Penn_7th_13_0" type="internal" x="-20.08" y="133.24" incLanes=":Penn_7th_5_0 7th.SB.2_0" intLanes=":Penn_7th_1_0 :Penn_7th_2_0 :Penn_7th_7_0 :Penn_7th_8_0 :Penn_7th_9_0 :Penn_7th_10_0"/>
    <junction id=":Penn_7th_14_0" type="internal" x="-24.74" y="134.04" incLanes=":Penn_7th_8_0 Penn.WB.3_0" intLanes=":Penn_7th_0_0 :Penn_7th_1_0 :Penn_7th_4_0 :Penn_7th_5_0 :Penn_7th_10_0 :Penn_7th_11_0"/>
    <junction id=":Penn_7th_15_0" type="internal" x="-23.92" y="138.75" incLanes=":Penn_7th_11_0 7th.NB.3_0" intLanes=":Penn_7th_1_0 :Penn_7th_2_0 :Penn_7th_3_0 :Penn_7th_4_0 :Penn_7th_7_0 :Penn_7th_8_0"/>
    <junction id=":Penn_9th_14_0" type="internal" x="142.36" y="192.51" incLanes=":Penn_9th_2_0 Penn.EB.3_0" intLanes=":Penn_9th_4_0 :Penn_9th_4_1 :Penn_9th_6_0 :Penn_9th_7_0 :Penn_9th_8_0 :Penn_9th_11_0 :Penn_9th_11_1 :Penn_9th_13_0"/>
    <junction id=":Penn_9th_15_0" type="internal" x="140.01" y="186.92" incLanes=":Penn_9th_6_0 9th.SB.2_0 9th.SB.2_1" intLanes=":Penn_9th_1_0 :Penn_9th_2_0 :Penn_9th_8_0 :Penn_9th_9_0 :Penn_9th_10_0 :Penn_9th_11_0 :Penn_9th_11_1"/>
    <junction id=":Penn_9th_16_0" type="internal" x="133.69" y="187.57" incLanes=":Penn_9th_9_0 Penn.WB.4_0" intLanes=":Penn_9th_0_0 :Penn_9th_1_0 :Penn_9th_4_0 :Penn_9th_4_1 :Penn_9th_6_0 :Penn_9th_11_0 :Penn_9th_11_1 :Penn_9th_13_0"/>
    <junction id=":Penn_9th_17_0" type="internal" x="136.01" y="193.09" incLanes=":Penn_9th_13_0 9th.NB.3_0 9th.NB.3_1" intLanes=":Penn_9th_1_0 :Penn_9th_2_0 :Penn_9th_3_0 :Penn_9th_4_0 :Penn_9th_4_1 :Penn_9th_8_0 :Penn_9th_9_0"/>

    <connection from="6th.NB.2" to="Duquesne.EB.2" fromLane="0" toLane="0" via=":Duquesne_6th_4_0" tl="Duquesne_6th" linkIndex="4" dir="r" state="o"/>
    <connection from="6th.NB.2" to="6th.NB.1" fromLane="0" toLane="0" via=":Duquesne_6th_5_0" tl="Duquesne_6th" linkIndex="5" dir="s" state="o"/>
    <connection from="6th.NB.2" to="6th.NB.1" fromLane="0" toLane="1" via=":Duquesne_6th_5_1" tl="Duquesne_6th" linkIndex="6" dir="s" state="o"/>
    <connection from="6th.NB.2" to="Duquesne.WB.1" fromLane="0" toLane="1" via=":Duquesne_6th_7_0" tl="Duquesne_6th" linkIndex="7" dir="l" state="o"/>
    <connection from="6th.NB.3" to="Penn.EB.2" fromLane="0" toLane="0" via=":Penn_6th_3_0" tl="Penn_6th" linkIndex="3" dir="r" state="o"/>
    <connection from="6th.NB.3" to="6th.NB.2" fromLane="0" toLane="0" via=":Penn_6th_4_0" tl="Penn_6th" linkIndex="4" dir="s" state="o"/>
    <connection from="6th.NB.3" to="Penn.WB.1" fromLane="0" toLane="0" via=":Penn_6th_5_0" tl="Penn_6th" linkIndex="5" dir="l" state="o"/>
    <connection from="6th.SB.1" to="Duquesne.WB.1" fromLane="0" toLane="0" via=":Duquesne_6th_12_0" tl="Duquesne_6th" linkIndex="12" dir="r" state="o"/>
    <connection from="6th.SB.1" to="6th.SB.2" fromLane="0" toLane="0" via=":Duquesne_6th_13_0" tl="Duquesne_6th" linkIndex="13" dir="s" state="o"/>
    <connection from="6th.SB.1" to="Duquesne.EB.2" fromLane="1" toLane="1" via=":Duquesne_6th_14_0" tl="Duquesne_6th" linkIndex="14" dir="l" state="o"/>
    <connection from="6th.SB.2" to="Penn.WB.1" fromLane="0" toLane="0" via=":Penn_6th_9_0" tl="Penn_6th" linkIndex="9" dir="r" state="o"/>
    <connection from="6th.SB.2" to="6th.SB.3" fromLane="0" toLane="0" via=":Penn_6th_10_0" tl="Penn_6th" linkIndex="10" dir="s" state="o"/>
    <connection from="6th.SB.2" to="Penn.EB.2" fromLane="0" toLane="0" via=":Penn_6th_11_0" tl="Penn_6th" linkIndex="11" dir="l" state="o"/>
    <connection from="7th.NB.2" to="Duquesne.EB.3" fromLane="0" toLane="0" via=":Duquesne_7th_4_0" tl="Duquesne_7th" linkIndex="4" dir="r" state="o"/>
    <connection from="7th.NB.2" to="7th.NB.1" fromLane="0" toLane="0" via=":Duquesne_7th_5_0" tl="Duquesne_7th" linkIndex="5" dir="s" state="o"/>
    <connection from="7th.NB.2" to="7th.NB.1" fromLane="0" toLane="1" via=":Duquesne_7th_5_1" tl="Duquesne_7th" linkIndex="6" dir="s" state="o"/>
    <connection from="7th.NB.2" to="Duquesne.WB.2" fromLane="0" toLane="1" via=":Duquesne_7th_7_0" tl="Duquesne_7th" linkIndex="7" dir="l" state="o"/>
    <connection from="7th.NB.3" to="Penn.EB.3" fromLane="0" toLane="0" via=":Penn_7th_3_0" tl="Penn_7th" linkIndex="3" dir="r" state="O"/>
    <connection from="7th.NB.3" to="7th.NB.2" fromLane="0" toLane="0" via=":Penn_7th_4_0" tl="Penn_7th" linkIndex="4" dir="s" state="O"/>
    <connection from="7th.NB.3" to="Penn.WB.2" fromLane="0" toLane="0" via=":Penn_7th_5_0" tl="Penn_7th" linkIndex="5" dir="l" state="o"/>
    <connection from="7th.SB.1" to="Duquesne.WB.2" fromLane="0" toLane="0" via=":Duquesne_7th_12_0" tl="Duquesne_7th" linkIndex="12" dir="r" state="o"/>
    <connection from="7th.SB.1" to="7th.SB.2" fromLane="0" toLane="0" via=":Duquesne_7th_13_0" tl="Duquesne_7th" linkIndex="13" dir="s" state="o"/>
    <connection from="7th.SB.1" to="Duquesne.EB.3" fromLane="1" toLane="1" via=":Duquesne_7th_14_0" tl="Duquesne_7th" linkIndex="14" dir="l" state="o"/>
    <connection from="7th.SB.2" to="Penn.WB.2" fromLane="0" toLane="0" via=":Penn_7th_9_0" tl="Penn_7th" linkIndex="9" dir="r" state="O"/>
    <connection from="7th.SB.2" to="7th.SB.3" fromLane="0" toLane="0" via=":Penn_7th_10_0" tl="Penn_7th" linkIndex="10" dir="s" state="O"/>
    <connection from="7th.SB.2" to="Penn.EB.3" fromLane="0" toLane="0" via=":Penn_7th_11_0" tl="Penn_7th" linkIndex="11" dir="l" state="o"/>
    <connection from="9th.NB.2" to="Duquesne.EB.4" fromLane="0" toLane="0" via=":Duquesne_9th_4_0" tl="Duquesne_9th" linkIndex="4" dir="r" state="O"/>
    <connection from="9th.NB.2" to="9th.NB.1" fromLane="0" toLane="0" via=":Duquesne_9th_5_0" tl="Duquesne_9th" linkIndex="5" dir="s" state="O"/>
    <connection from="9th.NB.2" to="9th.NB.1" fromLane="1" toLane="1" via=":Duquesne_9th_5_1" tl="Duquesne_9th" linkIndex="6" dir="s" state="O"/>
    <connection from="9th.NB.2" to="Duquesne.WB.3" fromLane="1" toLane="1" via=":Duquesne_9th_7_0" tl="Duquesne_9th" linkIndex="7" dir="l" state="o"/>
    <connection from="9th.NB.3" to="Penn.EB.4" fromLane="0" toLane="0" via=":Penn_9th_3_0" tl="Penn_9th" linkIndex="3" dir="r" state="O"/>
    <connection from="9th.NB.3" to="9th.NB.2" fromLane="0" toLane="0" via=":Penn_9th_4_0" tl="Penn_9th" linkIndex="4" dir="s" state="O"/>
    <connection from="9th.NB.3" to="9th.NB.2" fromLane="1" toLane="1" via=":Penn_9th_4_1" tl="Penn_9th" linkIndex="5" dir="s" state="O"/>
    <connection from="9th.NB.3" to="Penn.WB.3" fromLane="1" toLane="0" via=":Penn_9th_6_0" tl="Penn_9th" linkIndex="6" dir="l" state="o"/>
    <connection from="9th.SB.1" to="Duquesne.WB.3" fromLane="0" toLane="0" via=":Duquesne_9th_12_0" tl="Duquesne_9th" linkIndex="12" dir="r" state="O"/>
    <connection from="9th.SB.1" to="9th.SB.2" fromLane="0" toLane="0" via=":Duquesne_9th_13_0" tl="Duquesne_9th" linkIndex="13" dir="s" state="O"/>
    <connection from="9th.SB.1" to="9th.SB.2" fromLane="1" toLane="1" via=":Duquesne_9th_13_1" tl="Duquesne_9th" linkIndex="14" dir="s" state="O"/>
    <connection from="9th.SB.1" to="Duquesne.EB.4" fromLane="1" toLane="1" via=":Duquesne_9th_15_0" tl="Duquesne_9th" linkIndex="15" dir="l" state="o"/>
    <connection from="9th.SB.2" to="Penn.WB.3" fromLane="0" toLane="0" via=":Penn_9th_10_0" tl="Penn_9th" linkIndex="10" dir="r" state="O"/>
    <connection from="9th.SB.2" to="9th.SB.3" fromLane="0" toLane="0" via=":Penn_9th_11_0" tl="Penn_9th" linkIndex="11" dir="s" state="O"/>
    <connection from="9th.SB.2" to="9th.SB.3" fromLane="1" toLane="1" via=":Penn_9th_11_1" tl="Penn_9th" linkIndex="12" dir="s" state="O"/>
    <connection from="9th.SB.2" to="Penn.EB.4" fromLane="1" toLane="0" via=":Penn_9th_13_0" tl="Penn_9th" linkIndex="13" dir="l" state="o"/>
    <connection from="Duquesne.EB.1" to="6th.SB.2" fromLane="0" toLane="0" via=":Duquesne_6th_8_0" tl="Duquesne_6th" linkIndex="8" dir="r" state="O"/>
    <connection from="Duquesne.EB.1" to="Duquesne.EB.2" fromLane="0" toLane="0" via=":Duquesne_6th_9_0" tl="Duquesne_6th" linkIndex="9" dir="s" state="O"/>
    <connection from="Duquesne.EB.1" to="Duquesne.EB.2" fromLane="1" toLane="1" via=":Duquesne_6th_9_1" tl="Duquesne_6th" linkIndex="10" dir="s" state="O"/>
    <connection from="Duquesne.EB.1" to="6th.NB.1" fromLane="1" toLane="1" via=":Duquesne_6th_11_0" tl="Duquesne_6th" linkIndex="11" dir="l" state="o"/>
    <connection from="Duquesne.EB.2" to="7th.SB.2" fromLane="0" toLane="0" via=":Duquesne_7th_8_0" tl="Duquesne_7th" linkIndex="8" dir="r" state="O"/>
    <connection from="Duquesne.EB.2" to="Duquesne.EB.3" fromLane="0" toLane="0" via=":Duquesne_7th_9_0" tl="Duquesne_7th" linkIndex="9" dir="s" state="O"/>
    <connection from="Duquesne.EB.2" to="Duquesne.EB.3" fromLane="1" toLane="1" via=":Duquesne_7th_9_1" tl="Duquesne_7th" linkIndex="10" dir="s" state="O"/>
    <connection from="Duquesne.EB.2" to="7th.NB.1" fromLane="1" toLane="1" via=":Duquesne_7th_11_0" tl="Duquesne_7th" linkIndex="11" dir="l" state="o"/>
    <connection from="Duquesne.EB.3" to="9th.SB.2" fromLane="0" toLane="0" via=":Duquesne_9th_8_0" tl="Duquesne_9th" linkIndex="8" dir="r" state="o"/>
    <connection from="Duquesne.EB.3" to="Duquesne.EB.4" fromLane="0" toLane="0" via=":Duquesne_9th_9_0" tl="Duquesne_9th" linkIndex="9" dir="s" state="o"/>
    <connection from="Duquesne.EB.3" to="Duquesne.EB.4" fromLane="1" toLane="1" via=":Duquesne_9th_9_1" tl="Duquesne_9th" linkIndex="10" dir="s" state="o"/>
    <connection from="Duquesne.EB.3" to="9th.NB.1" fromLane="1" toLane="1" via=":Duquesne_9th_11_0" tl="Duquesne_9th" linkIndex="11" dir="l" state="o"/>
    <connection from="Duquesne.WB.2" to="6th.NB.1" fromLane="0" toLane="0" via=":Duquesne_6th_0_0" tl="Duquesne_6th" linkIndex="0" dir="r" state="O"/>
    <connection from="Duquesne.WB.2" to="Duquesne.WB.1" fromLane="0" toLane="0" via=":Duquesne_6th_1_0" tl="Duquesne_6th" linkIndex="1" dir="s" state="O"/>
    <connection from="Duquesne.WB.2" to="Duquesne.WB.1" fromLane="1" toLane="1" via=":Duquesne_6th_1_1" tl="Duquesne_6th" linkIndex="2" dir="s" state="O"/>
    <connection from="Duquesne.WB.2" to="6th.SB.2" fromLane="1" toLane="0" via=":Duquesne_6th_3_0" tl="Duquesne_6th" linkIndex="3" dir="l" state="o"/>
    <connection from="Duquesne.WB.3" to="7th.NB.1" fromLane="0" toLane="0" via=":Duquesne_7th_0_0" tl="Duquesne_7th" linkIndex="0" dir="r" state="O"/>
    <connection from="Duquesne.WB.3" to="Duquesne.WB.2" fromLane="0" toLane="0" via=":Duquesne_7th_1_0" tl="Duquesne_7th" linkIndex="1" dir="s" state="O"/>
    <connection from="Duquesne.WB.3" to="Duquesne.WB.2" fromLane="1" toLane="1" via=":Duquesne_7th_1_1" tl="Duquesne_7th" linkIndex="2" dir="s" state="O"/>
    <connection from="Duquesne.WB.3" to="7th.SB.2" fromLane="1" toLane="0" via=":Duquesne_7th_3_0" tl="Duquesne_7th" linkIndex="3" dir="l" state="o"/>
    <connection from="Duquesne.WB.4" to="9th.NB.1" fromLane="0" toLane="0" via=":Duquesne_9th_0_0" tl="Duquesne_9th" linkIndex="0" dir="r" state="o"/>
    <connection from="Duquesne.WB.4" to="Duquesne.WB.3" fromLane="0" toLane="0" via=":Duquesne_9th_1_0" tl="Duquesne_9th" linkIndex="1" dir="s" state="o"/>
    <connection from="Duquesne.WB.4" to="Duquesne.WB.3" fromLane="1" toLane="1" via=":Duquesne_9th_1_1" tl="Duquesne_9th" linkIndex="2" dir="s" state="o"/>
    <connection from="Duquesne.WB.4" to="9th.SB.2" fromLane="1" toLane="1" via=":Duquesne_9th_3_0" tl="Duquesne_9th" linkIndex="3" dir="l" state="o"/>
    <connection from="Penn.EB.1" to="6th.SB.3" fromLane="0" toLane="0" via=":Penn_6th_6_0" tl="Penn_6th" linkIndex="6" dir="r" state="O"/>
    <connection from="Penn.EB.1" to="Penn.EB.2" fromLane="0" toLane="0" via=":Penn_6th_7_0" tl="Penn_6th" linkIndex="7" dir="s" state="O"/>
    <connection from="Penn.EB.1" to="6th.NB.2" fromLane="0" toLane="0" via=":Penn_6th_8_0" tl="Penn_6th" linkIndex="8" dir="l" state="o"/>
    <connection from="Penn.EB.2" to="7th.SB.3" fromLane="0" toLane="0" via=":Penn_7th_6_0" tl="Penn_7th" linkIndex="6" dir="r" state="o"/>
    <connection from="Penn.EB.2" to="Penn.EB.3" fromLane="0" toLane="0" via=":Penn_7th_7_0" tl="Penn_7th" linkIndex="7" dir="s" state="o"/>
    <connection from="Penn.EB.2" to="7th.NB.2" fromLane="0" toLane="0" via=":Penn_7th_8_0" tl="Penn_7th" linkIndex="8" dir="l" state="o"/>
    <connection from="Penn.EB.3" to="9th.SB.3" fromLane="0" toLane="0" via=":Penn_9th_7_0" tl="Penn_9th" linkIndex="7" dir="r" state="o"/>
    <connection from="Penn.EB.3" to="Penn.EB.4" fromLane="0" toLane="0" via=":Penn_9th_8_0" tl="Penn_9th" linkIndex="8" dir="s" state="o"/>
    <connection from="Penn.EB.3" to="9th.NB.2" fromLane="0" toLane="1" via=":Penn_9th_9_0" tl="Penn_9th" linkIndex="9" dir="l" state="o"/>
    <connection from="Penn.WB.2" to="6th.NB.2" fromLane="0" toLane="0" via=":Penn_6th_0_0" tl="Penn_6th" linkIndex="0" dir="r" state="O"/>
    <connection from="Penn.WB.2" to="Penn.WB.1" fromLane="0" toLane="0" via=":Penn_6th_1_0" tl="Penn_6th" linkIndex="1" dir="s" state="O"/>
    <connection from="Penn.WB.2" to="6th.SB.3" fromLane="0" toLane="0" via=":Penn_6th_2_0" tl="Penn_6th" linkIndex="2" dir="l" state="o"/>
    <connection from="Penn.WB.3" to="7th.NB.2" fromLane="0" toLane="0" via=":Penn_7th_0_0" tl="Penn_7th" linkIndex="0" dir="r" state="o"/>
    <connection from="Penn.WB.3" to="Penn.WB.2" fromLane="0" toLane="0" via=":Penn_7th_1_0" tl="Penn_7th" linkIndex="1" dir="s" state="o"/>
    <connection from="Penn.WB.3" to="7th.SB.3" fromLane="0" toLane="0" via=":Penn_7th_2_0" tl="Penn_7th" linkIndex="2" dir="l" state="o"/>
    <connection from="Penn.WB.4" to="9th.NB.2" fromLane="0" toLane="0" via=":Penn_9th_0_0" tl="Penn_9th" linkIndex="0" dir="r" state="o"/>
    <connection from="Penn.WB.4" to="Penn.WB.3" fromLane="0" toLane="0" via=":Penn_9th_1_0" tl="Penn_9th" linkIndex="1" dir="s" state="o"/>
    <connection from="Penn.WB.4" to="9th.SB.3" fromLane="0" toLane="1" via=":Penn_9th_2_0" tl="Penn_9th" linkIndex="2" dir="l" state="o"/>

    <connection from=":Duquesne_6th_0" to="6th.NB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_6th_1" to="Duquesne.WB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_6th_1" to="Duquesne.WB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_6th_3" to="6th.SB.2" fromLane="0" toLane="0" via=":Duquesne_6th_15_0" dir="l" state="m"/>
    <connection from=":Duquesne_6th_15" to="6th.SB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Duquesne_6th_4" to="Duquesne.EB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_6th_5" to="6th.NB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_6th_5" to="6th.NB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_6th_7" to="Duquesne.WB.1" fromLane="0" toLane="1" via=":Duquesne_6th_16_0" dir="l" state="m"/>
    <connection from=":Duquesne_6th_16" to="Duquesne.WB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_6th_8" to="6th.SB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_6th_9" to="Duquesne.EB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_6th_9" to="Duquesne.EB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_6th_11" to="6th.NB.1" fromLane="0" toLane="1" via=":Duquesne_6th_17_0" dir="l" state="m"/>
    <connection from=":Duquesne_6th_17" to="6th.NB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_6th_12" to="Duquesne.WB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_6th_13" to="6th.SB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_6th_14" to="Duquesne.EB.2" fromLane="0" toLane="1" via=":Duquesne_6th_18_0" dir="l" state="m"/>
    <connection from=":Duquesne_6th_18" to="Duquesne.EB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_7th_0" to="7th.NB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_7th_1" to="Duquesne.WB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_7th_1" to="Duquesne.WB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_7th_3" to="7th.SB.2" fromLane="0" toLane="0" via=":Duquesne_7th_15_0" dir="l" state="m"/>
    <connection from=":Duquesne_7th_15" to="7th.SB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Duquesne_7th_4" to="Duquesne.EB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_7th_5" to="7th.NB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_7th_5" to="7th.NB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_7th_7" to="Duquesne.WB.2" fromLane="0" toLane="1" via=":Duquesne_7th_16_0" dir="l" state="m"/>
    <connection from=":Duquesne_7th_16" to="Duquesne.WB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_7th_8" to="7th.SB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_7th_9" to="Duquesne.EB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_7th_9" to="Duquesne.EB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_7th_11" to="7th.NB.1" fromLane="0" toLane="1" via=":Duquesne_7th_17_0" dir="l" state="m"/>
    <connection from=":Duquesne_7th_17" to="7th.NB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_7th_12" to="Duquesne.WB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_7th_13" to="7th.SB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_7th_14" to="Duquesne.EB.3" fromLane="0" toLane="1" via=":Duquesne_7th_18_0" dir="l" state="m"/>
    <connection from=":Duquesne_7th_18" to="Duquesne.EB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_9th_0" to="9th.NB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_9th_1" to="Duquesne.WB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_9th_1" to="Duquesne.WB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_9th_3" to="9th.SB.2" fromLane="0" toLane="1" via=":Duquesne_9th_16_0" dir="l" state="m"/>
    <connection from=":Duquesne_9th_16" to="9th.SB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_9th_4" to="Duquesne.EB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_9th_5" to="9th.NB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_9th_5" to="9th.NB.1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_9th_7" to="Duquesne.WB.3" fromLane="0" toLane="1" via=":Duquesne_9th_17_0" dir="l" state="m"/>
    <connection from=":Duquesne_9th_17" to="Duquesne.WB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_9th_8" to="9th.SB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_9th_9" to="Duquesne.EB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_9th_9" to="Duquesne.EB.4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_9th_11" to="9th.NB.1" fromLane="0" toLane="1" via=":Duquesne_9th_18_0" dir="l" state="m"/>
    <connection from=":Duquesne_9th_18" to="9th.NB.1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Duquesne_9th_12" to="Duquesne.WB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Duquesne_9th_13" to="9th.SB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Duquesne_9th_13" to="9th.SB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Duquesne_9th_15" to="Duquesne.EB.4" fromLane="0" toLane="1" via=":Duquesne_9th_19_0" dir="l" state="m"/>
    <connection from=":Duquesne_9th_19" to="Duquesne.EB.4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Penn_6th_0" to="6th.NB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_6th_1" to="Penn.WB.1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_6th_2" to="6th.SB.3" fromLane="0" toLane="0" via=":Penn_6th_12_0" dir="l" state="m"/>
    <connection from=":Penn_6th_12" to="6th.SB.3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_6th_3" to="Penn.EB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_6th_4" to="6th.NB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_6th_5" to="Penn.WB.1" fromLane="0" toLane="0" via=":Penn_6th_13_0" dir="l" state="m"/>
    <connection from=":Penn_6th_13" to="Penn.WB.1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_6th_6" to="6th.SB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_6th_7" to="Penn.EB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_6th_8" to="6th.NB.2" fromLane="0" toLane="0" via=":Penn_6th_14_0" dir="l" state="m"/>
    <connection from=":Penn_6th_14" to="6th.NB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_6th_9" to="Penn.WB.1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_6th_10" to="6th.SB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_6th_11" to="Penn.EB.2" fromLane="0" toLane="0" via=":Penn_6th_15_0" dir="l" state="m"/>
    <connection from=":Penn_6th_15" to="Penn.EB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_7th_0" to="7th.NB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_7th_1" to="Penn.WB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_7th_2" to="7th.SB.3" fromLane="0" toLane="0" via=":Penn_7th_12_0" dir="l" state="m"/>
    <connection from=":Penn_7th_12" to="7th.SB.3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_7th_3" to="Penn.EB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_7th_4" to="7th.NB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_7th_5" to="Penn.WB.2" fromLane="0" toLane="0" via=":Penn_7th_13_0" dir="l" state="m"/>
    <connection from=":Penn_7th_13" to="Penn.WB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_7th_6" to="7th.SB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_7th_7" to="Penn.EB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_7th_8" to="7th.NB.2" fromLane="0" toLane="0" via=":Penn_7th_14_0" dir="l" state="m"/>
    <connection from=":Penn_7th_14" to="7th.NB.2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_7th_9" to="Penn.WB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_7th_10" to="7th.SB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_7th_11" to="Penn.EB.3" fromLane="0" toLane="0" via=":Penn_7th_15_0" dir="l" state="m"/>
    <connection from=":Penn_7th_15" to="Penn.EB.3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_9th_0" to="9th.NB.2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_9th_1" to="Penn.WB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_9th_2" to="9th.SB.3" fromLane="0" toLane="1" via=":Penn_9th_14_0" dir="l" state="m"/>
    <connection from=":Penn_9th_14" to="9th.SB.3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Penn_9th_3" to="Penn.EB.4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_9th_4" to="9th.NB.2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_9th_4" to="9th.NB.2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Penn_9th_6" to="Penn.WB.3" fromLane="0" toLane="0" via=":Penn_9th_15_0" dir="l" state="m"/>
    <connection from=":Penn_9th_15" to="Penn.WB.3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":Penn_9th_7" to="9th.SB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_9th_8" to="Penn.EB.4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_9th_9" to="9th.NB.2" fromLane="0" toLane="1" via=":Penn_9th_16_0" dir="l" state="m"/>
    <connection from=":Penn_9th_16" to="9th.NB.2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":Penn_9th_10" to="Penn.WB.3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":Penn_9th_11" to="9th.SB.3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":Penn_9th_11" to="9th.SB.3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":Penn_9th_13" to="Penn.EB.4" fromLane="0" toLane="0" via=":Penn_9th_17_0" dir="l" state="m"/>
    <connection from=":Penn_9th_17" to="Penn.EB.4" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
