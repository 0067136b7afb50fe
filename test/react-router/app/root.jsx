import de from "fieldproof/locales/de";
import { ValidationProvider } from "fieldproof/react";
import { useEffect, useState } from "react";
import { Outlet, Scripts } from "react-router";

const catalogs = [de];

export function Layout({ children }) {
  const [isHydrated, setIsHydrated] = useState(false);
  useEffect(() => setIsHydrated(true), []);
  return (
    <html lang="de">
      <head>
        <meta charSet="utf-8" />
        <link rel="icon" href="data:," />
      </head>
      <body data-hydrated={isHydrated}>
        <ValidationProvider locale="de" catalogs={catalogs}>
          {children}
        </ValidationProvider>
        <Scripts />
      </body>
    </html>
  );
}

export const ErrorBoundary = () => <h1>Crashed</h1>;

export default () => <Outlet />;
