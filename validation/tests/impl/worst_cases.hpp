// The worst points that `cartaudit accuracy --search` has found, and points that once failed.
#pragma once

#include <array>

struct WorstCase {
    const char* projection;
    const char* quantity;
    double lon;
    double lat;
};

inline constexpr auto worst_cases = std::to_array<WorstCase>({
    {"+proj=aitoff", "inverse", -179.99999999530783, 89.99999965847508},
    {"+proj=igh", "forward", -24.409789583881633, 64.72819816508465},
    {"+proj=igh", "inverse", 1e-11, 1e-11},
    {"+proj=interrupted +parent=sinu", "inverse", 10, -90},
    {"+proj=interrupted +parent=moll +cy1=0.9375 +west_cy3=0.03125", "inverse", -170, 90},
    {"+proj=cea +lat_ts=30 +ellps=WGS84", "inverse", 179.9999999914448, 0.0009122564035203063},
    {"+proj=merc +lat_ts=30 +ellps=WGS84", "inverse", 147.05497205570097, -4.716341069143047e-07},
    {"+proj=laea", "tissot", 133.03169672938398, 2.11540661099477},
    {"+proj=laea +lat_0=52 +lon_0=10 +ellps=GRS80", "tissot", -170.00159496237023,
     -6.82472394822576e-11},
    {"+proj=mbt", "inverse", 108.15613166053521, 9.683584714801823e-05},
    {"+proj=moll", "inverse", -0.0006603756588183711, 89.99999999998568},
    {"+proj=igh", "forward", -39.99259005281812, 46.63409255478789},
    {"+proj=igh", "inverse", -14.056014845640844, 44.41263177950093},
    {"+proj=eqearth +ellps=WGS84", "forward", 31.126297517404016, 0.0018944539250407668},
    {"+proj=eqearth +ellps=WGS84", "inverse", 10.788625884238986, -5.417660851572461e-11},
    {"+proj=canters +parent=moll +cx1=0.875 +cx3=0.0078125 +cy3=-0.03125", "inverse",
     -0.0006603756588183711, 89.99999999998568},
    {"+proj=interrupted +parent=moll +cy1=0.9375 +west_cy3=0.03125", "inverse", -30.51858209381065,
     3.0214176902442418e-05},
    {"+proj=canters_sinu_angles", "tissot", 126.26488777480846, -82.49101957469414},
    {"+proj=canters_moll", "forward", 10.332860099499392, 61.557240241049904},
    {"+proj=canters_moll", "inverse", 10.000021161024671, -89.99999999994776},
    {"+proj=canters_moll_angles", "inverse", 10.02828078993711, -0.007741573208190007},
    {"+proj=canters_sinu_global", "inverse", 60.00000477193064, -7.276018511144347},
    {"+proj=canters_sinu_zonal", "inverse", 60.01162473748385, -0.00660017064682837},
    {"+proj=canters_moll_global", "inverse", -29.993695217113324, 9.44623908630466e-07},
    {"+proj=canters_moll_zonal", "inverse", -30.62267714165502, 0.0005114163268095422},
    {"+proj=canters_sinu", "forward", -170.28013647703327, 89.99999999992521},
    {"+proj=canters_sinu", "tissot", -170, 90},
    {"+proj=canters_sinu_zonal", "tissot", 10, -90},
    {"+proj=canters_sinu_angles", "tissot", 133.655727283967, -81.8943630910041},
    {"+proj=canters_moll", "tissot", -179.98475825764575, -69.79786139441403},
    {"+proj=laea +lat_0=90 +ellps=WGS84", "forward", 30, -89.99999999999},
    {"+proj=laea +lat_0=90 +ellps=WGS84", "tissot", 30, -89.99999999999},
    {"+proj=laea +lat_0=-90", "inverse", 30, 89.99999999999},
});
